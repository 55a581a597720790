package org.pgcl.dsl.calculus;

import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;

/** How choices are resolved, and whether ticks count. */
public record Semantics(Guards guards, Pick controller, Pick adversary, boolean countsTicks) {
  /** The adversary works against the bound; so does the controller, unless it is ours to steer. */
  public static Semantics of(Goal.Bound goal, Guards guards) {
    Pick hostile = goal.side() == Goal.Side.UPPER ? Pick.GREATEST : Pick.LEAST;
    return new Semantics(
        guards, goal.synthesizes() ? hostile.opposite() : hostile, hostile, goal.countsCost());
  }

  /** The greatest value over every strategy that the guards allow: the paper's awp. */
  public static Semantics greatest(Guards guards) {
    return new Semantics(guards, Pick.GREATEST, Pick.GREATEST, false);
  }

  public Pick pickOf(Statement.Owner owner) {
    return owner == Statement.Owner.CONTROLLER ? controller : adversary;
  }
}
