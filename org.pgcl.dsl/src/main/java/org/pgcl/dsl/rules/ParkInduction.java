package org.pgcl.dsl.rules;

import java.util.List;
import org.pgcl.dsl.calculus.Check;

/** Park induction: if Φ(I) ≤ I, then I bounds the loop from above. */
final class ParkInduction implements LoopRule {
  @Override
  public List<Check> premises(LoopContext loop) {
    return Inductiveness.fromAbove("Park induction", loop);
  }
}
