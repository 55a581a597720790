package org.pgcl.dsl.machine;

import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;

/** What a run is worth: {@code post} if it ends, and its ticks if they count. */
public record Payoff(Expr post, boolean countsCost) {

  /** That of the goal. Where the goal bounds no measure, a run that ends is worth 1. */
  public static Payoff of(Program program) {
    return program.goal() instanceof Goal.Bound goal
        ? new Payoff(goal.post(), goal.countsCost())
        : new Payoff(Expr.apply(Operator.INDICATOR, new Expr.Truth(true, Span.NONE)), false);
  }

  /** Whether each run is worth 0 or 1. */
  public boolean isProbability() {
    return !countsCost
        && post instanceof Expr.Apply apply
        && apply.operator() == Operator.INDICATOR;
  }
}
