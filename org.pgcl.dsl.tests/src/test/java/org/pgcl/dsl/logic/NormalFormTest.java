package org.pgcl.dsl.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.testing.RandomExpressions.value;

import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.pgcl.dsl.calculus.Definedness;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.testing.ExpressionProperties;
import org.pgcl.dsl.testing.RandomExpressions;

/** Every rewrite keeps a term's value, as judged by the evaluator, which rewrites nothing. */
@PropertyDefaults(tries = 3000, edgeCases = EdgeCasesMode.NONE)
class NormalFormTest implements ExpressionProperties {
  @Property(seed = "1")
  void hasTheValueOfItsExpression(
      @ForAll("expressions") Expr expr, @ForAll("states") Valuation state) {
    Assume.that(value(expr, state).isPresent());
    assertThat(value(expr, state)).contains(state.value(new Meaning().quantity(expr)));
  }

  @Property(seed = "2")
  void isDefinedExactlyWhereItsConditionsHold(
      @ForAll("expressions") Expr expr, @ForAll("states") Valuation state) {
    boolean conditionsHold =
        new Definedness(new Meaning()).of(expr).stream().allMatch(o -> state.holds(o.condition()));
    assertThat(conditionsHold).isEqualTo(value(expr, state).isPresent());
  }

  @Property(seed = "3")
  void substitutingIsChangingTheState(
      @ForAll("expressions") Expr expr,
      @ForAll("integers") Expr whole,
      @ForAll("conditions") Expr truth,
      @ForAll("states") Valuation state) {
    Meaning meaning = new Meaning();
    Map<Variable, Term> values =
        Map.of(
            RandomExpressions.Z, meaning.term(whole),
            RandomExpressions.R, meaning.term(whole).scale(Rational.of(1, 2)),
            RandomExpressions.B, meaning.term(truth));
    Assume.that(state.value(meaning.term(whole)).abs().compareTo(Rational.of(20)) < 0);
    Map<Variable, Rational> changed = state.asMap();
    values.forEach((variable, term) -> changed.put(variable, state.value(term)));
    Quantity quantity = meaning.quantity(expr);
    assertThat(state.value(new Substitution(values).apply(quantity)))
        .isEqualTo(new Valuation(changed).value(quantity));
  }

  @Property(seed = "4")
  void splittingIsChoosingAnArm(
      @ForAll("conditions") Expr test,
      @ForAll("expressions") Expr left,
      @ForAll("numbers") Expr right,
      @ForAll("states") Valuation state) {
    Meaning meaning = new Meaning();
    Formula condition = meaning.formula(test);
    Quantity then = meaning.quantity(left).add(meaning.quantity(test));
    Quantity otherwise = meaning.quantity(right).multiply(meaning.quantity(test));
    assertThat(state.value(Quantity.split(condition, then, otherwise)))
        .isEqualTo(state.value(state.holds(condition) ? then : otherwise));
  }

  @Property(seed = "5")
  void resolvingACaseKeepsTheValue(
      @ForAll("numbers") Expr expr, @ForAll("states") Valuation state) {
    Term term = new Meaning().term(expr);
    Formula test = Assumption.innermostCase(term);
    Formula known = test == null ? Formula.TRUE : state.holds(test) ? test : test.not();
    assertThat(state.value(new Assumption(known).apply(term))).isEqualTo(state.value(term));
    assertThat(state.value(new Piece(state).apply(term))).isEqualTo(state.value(term));
  }

  @Property(seed = "6")
  void itsShapeTellsTheTruth(@ForAll("numbers") Expr expr, @ForAll("states") Valuation state) {
    Term term = new Meaning().term(expr);
    Rational value = state.value(term);
    Interval interval = term.interval();
    assertThat(value)
        .isBetween(
            interval.low() == null ? value : interval.low(),
            interval.high() == null ? value : interval.high());
    assertThat(term.isIntegral() && !value.isInteger()).isFalse();
  }
}
