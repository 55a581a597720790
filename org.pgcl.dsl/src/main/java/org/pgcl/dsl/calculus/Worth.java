package org.pgcl.dsl.calculus;

import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Goal;

/** Constants between which the worth of every run lies, going by the goal alone. */
public final class Worth {
  private Worth() {}

  /** Never below 0, which is what a run that does not end is worth. */
  public static Quantity greatest(Goal.Bound goal, Meaning meaning) {
    Quantity post = meaning.quantity(goal.post());
    Rational high = post.finite().interval().high();
    return high == null || goal.countsCost() || !post.infinite().isFalse()
        ? Quantity.INFINITY
        : Quantity.of(Term.of(high.max(Rational.ZERO)));
  }

  /** The end that is in the goal's favour. */
  public static Quantity mostFavourable(Goal.Bound goal, Meaning meaning) {
    return goal.side() == Goal.Side.UPPER ? Quantity.ZERO : greatest(goal, meaning);
  }

  public static Quantity leastFavourable(Goal.Bound goal, Meaning meaning) {
    return goal.side() == Goal.Side.UPPER ? greatest(goal, meaning) : Quantity.ZERO;
  }
}
