package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.solver.Answer;

/** Carries facts over an assignment, and checks its probabilities, signs and range. */
record AssignmentFlow(
    Meaning meaning, Prover prover, Ledger ledger, Ranges ranges, Symbols symbols) {

  Facts after(Statement.Assignment assignment, Facts facts) {
    Variable target = assignment.target();
    Term.Sum total = new Term.Sum();
    boolean weighted = true;
    for (Statement.Outcome outcome : assignment.outcomes()) {
      weighted &= requireProbability(facts, outcome.probability());
      total.add(meaning.term(outcome.probability()));
      Facts drawn = facts.assume(possible(outcome));
      if (target.sort() == Sort.NAT) {
        ledger.requireNonNegative(drawn, outcome.value(), "the value for `nat " + target + "`");
      } else if (ledger.requireDefined(drawn, outcome.value()) && target.sort() != Sort.BOOL) {
        ledger.warnOfLostSign(drawn, outcome.value());
      }
    }
    Term sum = total.term();
    if (weighted) {
      ledger.require(
          facts,
          Obligation.that(Comparisons.equal(sum, Term.ONE))
              .named(Obligation.WELL_DEFINED, "the probabilities sum to 1")
              .otherwise(
                  Code.PROBABILITY_RANGE, assignment.span(), "these probabilities do not sum to 1")
              .showing(state -> "they sum to " + state.value(sum)));
    }
    return draw(assignment, facts).within(endsKept(assignment, facts));
  }

  /** Whether the expression is proved to be a probability. */
  boolean requireProbability(Facts facts, Expr expr) {
    Term value = meaning.term(expr);
    Formula inRange = Comparisons.nonNegative(value).and(Comparisons.atMost(value, Term.ONE));
    return ledger.requireDefined(facts, expr)
        && ledger.require(
            facts,
            Obligation.that(inRange)
                .named(Obligation.WELL_DEFINED, Printer.quote(expr) + " lies between 0 and 1")
                .otherwise(
                    Code.PROBABILITY_RANGE, expr.span(), "this probability can lie outside [0, 1]")
                .showing(state -> "it is " + state.value(value))
                .help(Obligation.EXCLUDE_STATE));
  }

  private Formula possible(Statement.Outcome outcome) {
    return Comparisons.positive(meaning.term(outcome.probability()));
  }

  private Facts draw(Statement.Assignment assignment, Facts facts) {
    Variable target = assignment.target();
    TreeSet<Rational> whole = new TreeSet<>();
    for (Statement.Outcome outcome : assignment.outcomes()) {
      Term value = meaning.term(outcome.value());
      if (value.isConstant() && value.isIntegral() && possible(outcome).isTrue()) {
        whole.add(value.constantPart());
      }
    }
    int count = assignment.outcomes().size();
    if (count > 1
        && target.sort().isIntegral()
        && whole.size() == count
        && whole.last().subtract(whole.first()).equals(Rational.of(count - 1L))) {
      Term value = Term.of(target);
      return facts
          .forget(List.of(target), symbols)
          .assume(Comparisons.atMost(Term.of(whole.first()), value))
          .assume(Comparisons.atMost(value, Term.of(whole.last())));
    }
    List<Facts> ways = new ArrayList<>();
    for (Statement.Outcome outcome : assignment.outcomes()) {
      ways.add(
          facts.assume(possible(outcome)).assign(target, meaning.term(outcome.value()), symbols));
    }
    return facts.join(ways, symbols);
  }

  private List<Formula> endsKept(Statement.Assignment assignment, Facts facts) {
    List<Formula> kept = new ArrayList<>();
    boolean warned = false;
    for (Formula end : ranges.of(assignment.target())) {
      List<Formula> cases = new ArrayList<>();
      for (Statement.Outcome outcome : assignment.outcomes()) {
        Substitution effect = Substitution.of(assignment.target(), meaning.term(outcome.value()));
        cases.add(possible(outcome).implies(effect.apply(end)));
      }
      Formula stays = Formula.all(cases);
      Answer answer = prover.quick().prove(facts, stays);
      if (answer.isProved()) {
        kept.add(end);
      } else if (!warned) {
        warned = true;
        Finding warning = leavesRange(assignment);
        ledger.warn(
            answer instanceof Answer.Counterexample found
                ? prover.shownAt(warning, found.state(), stays.variables(), "it does")
                : warning);
      }
    }
    return kept;
  }

  private static Finding leavesRange(Statement.Assignment assignment) {
    return Finding.of(
            Code.LEAVES_RANGE,
            assignment.span(),
            "this may take `"
                + assignment.target()
                + "` out of its range, so the proof goes on without it")
        .withHelp("widen the range, or use `requires` for what holds only at the start");
  }
}
