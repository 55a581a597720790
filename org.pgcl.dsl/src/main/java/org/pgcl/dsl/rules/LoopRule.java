package org.pgcl.dsl.rules;

import java.util.List;
import org.pgcl.dsl.calculus.Check;

/** A reason why an invariant may stand in for its loop. */
interface LoopRule {
  /** The rule's premises with their outcomes. Its conclusion holds if all are proved. */
  List<Check> premises(LoopContext loop);
}
