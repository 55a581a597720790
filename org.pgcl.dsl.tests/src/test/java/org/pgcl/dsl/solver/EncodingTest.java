package org.pgcl.dsl.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.testing.ExpressionProperties;
import org.pgcl.dsl.testing.Proofs;
import org.pgcl.dsl.testing.RandomExpressions;

/** Z3 must see in a script what exact evaluation sees in the formula. */
@PropertyDefaults(tries = 400, edgeCases = EdgeCasesMode.NONE)
class EncodingTest implements ExpressionProperties {
  private static Formula pinned(Valuation state) {
    List<Formula> values = new ArrayList<>();
    state.asMap().forEach((v, value) -> values.add(Comparisons.equal(Term.of(v), Term.of(value))));
    return Formula.all(values);
  }

  private static Reply.Status status(Formula formula, boolean overReals) {
    return Proofs.SOLVER
        .run(new SmtScript(formula, overReals), Protocol.Method.PREPROCESSED, 60_000, 0)
        .status();
  }

  @Property(seed = "1")
  void noScriptLosesAModel(@ForAll("numbers") Expr expr, @ForAll("states") Valuation state) {
    Term term = new Meaning().term(expr);
    Formula truth = pinned(state).and(Comparisons.equal(term, Term.of(state.value(term))));
    Formula withFacts = truth.and(PowerFacts.about(truth));
    assertThat(status(withFacts, false)).isNotEqualTo(Reply.Status.UNSATISFIABLE);
    assertThat(status(withFacts, true)).isNotEqualTo(Reply.Status.UNSATISFIABLE);
  }

  @Property(seed = "2")
  void withoutPowersAScriptAllowsNoOtherValue(
      @ForAll("numbers") Expr expr, @ForAll("states") Valuation state) {
    Term term = new Meaning().term(expr);
    Assume.that(term.atoms(Atom.Kind.POWER).isEmpty());
    Formula other = Comparisons.equal(term, Term.of(state.value(term))).not();
    assertThat(status(pinned(state).and(other), false)).isEqualTo(Reply.Status.UNSATISFIABLE);
  }

  @Property(seed = "4", tries = 1000)
  void thePlainFormKeepsTheValueOfEveryTerm(
      @ForAll("numbers") Expr expr, @ForAll("states") Valuation state) {
    Term term = new Meaning().term(expr);
    Formula truth = Comparisons.equal(term, Term.of(state.value(term)));
    assertThat(state.holds(PlainPowers.in(truth))).isTrue();
  }

  @Property(seed = "3", tries = 300)
  void everyFactAboutPowersIsTrue(
      @ForAll("states") Valuation state, @ForAll("states") Valuation other) {
    Term.Sum powers = new Term.Sum();
    Term whole = Term.of(RandomExpressions.Z);
    for (Term base :
        List.of(Term.of(RandomExpressions.R), Term.of(RandomExpressions.S), Term.of(3), whole)) {
      for (Term exponent : List.of(whole, whole.add(Term.of(3)), Term.of(RandomExpressions.N))) {
        powers.add(Arithmetic.power(base, exponent));
      }
    }
    Formula claim = Comparisons.zero(powers.term());
    assertThat(state.holds(PowerFacts.about(claim).and(PowerFacts.at(claim, other)))).isTrue();
  }
}
