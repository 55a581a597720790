package org.pgcl.dsl.rules;

import java.util.List;
import org.pgcl.dsl.calculus.Pick;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;

/**
 * Latticed k-induction. With Ψ(X) = min(Φ(X), I) and J = Ψ^(k−1)(I): if Φ(J) ≤ I, then Φ(J) ≤ J,
 * because Φ is monotone and the iterates fall. So J is an ordinary invariant, and it stands in for
 * the loop. For lower bounds the same holds with max and ≥.
 */
public final class KInduction {
  private KInduction() {}

  /** Ψ(X). */
  public static Quantity step(
      Transformer transformer,
      Goal.Side side,
      Statement.Loop loop,
      Quantity invariant,
      Quantity current,
      Quantity post) {
    Pick sharper = side == Goal.Side.UPPER ? Pick.LEAST : Pick.GREATEST;
    return sharper.of(List.of(transformer.unfold(loop, current, post), invariant));
  }

  /** J for the loop's own k; without the annotation, I itself. */
  static Quantity sharpen(
      Transformer transformer,
      Goal.Side side,
      Statement.Loop loop,
      Quantity invariant,
      Quantity post) {
    Statement.Induction induction = loop.annotations().induction();
    Quantity current = invariant;
    for (int k = 1; induction != null && k < induction.depth(); k++) {
      Quantity next = step(transformer, side, loop, invariant, current, post);
      if (next.equals(current)) {
        break;
      }
      current = next;
    }
    return current;
  }
}
