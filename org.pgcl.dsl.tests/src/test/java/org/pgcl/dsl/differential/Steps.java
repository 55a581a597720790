package org.pgcl.dsl.differential;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;

/** What the language's rules say of one statement in one state, leaving aside those inside it. */
final class Steps {
  private Steps() {}

  static boolean isDefined(Statement statement, Map<String, Rational> state) {
    Evaluator at = Exact.at(state);
    try {
      if (statement instanceof Statement.Tick tick) {
        return at.finite(tick.amount()).signum() >= 0;
      } else if (statement instanceof Statement.Flip flip) {
        return isProbability(at.finite(flip.probability()));
      } else if (statement instanceof Statement.Assignment assignment) {
        return isDefined(assignment, at);
      } else if (statement instanceof Statement.Choice choice) {
        return !enabled(choice, at).isEmpty();
      }
      at.holds(guardOf(statement));
      return true;
    } catch (Evaluator.Undefined undefined) {
      return false;
    }
  }

  private static boolean isDefined(Statement.Assignment assignment, Evaluator at) {
    Rational total = Rational.ZERO;
    for (Statement.Outcome outcome : assignment.outcomes()) {
      Rational chance = at.finite(outcome.probability());
      boolean negative = !chance.isZero() && at.finite(outcome.value()).signum() < 0;
      if (!isProbability(chance) || (negative && assignment.target().sort() == Sort.NAT)) {
        return false;
      }
      total = total.add(chance);
    }
    return total.equals(Rational.ONE);
  }

  private static boolean isProbability(Rational value) {
    return value.signum() >= 0 && value.compareTo(Rational.ONE) <= 0;
  }

  /** Of a loop or a conditional. */
  static Expr guardOf(Statement statement) {
    return statement instanceof Statement.Loop loop
        ? loop.guard()
        : ((Statement.Conditional) statement).guard();
  }

  static List<Integer> enabled(Statement.Choice choice, Evaluator at) {
    return IntStream.range(0, choice.branches().size())
        .filter(i -> at.holds(choice.branches().get(i).guard()))
        .boxed()
        .toList();
  }
}
