package org.pgcl.dsl.solver;

import org.pgcl.dsl.logic.Valuation;

/** Whether a formula holds in every state. */
public sealed interface Answer {
  /** It does. */
  record Proved() implements Answer {}

  /** It does not: exact evaluation finds it false in this state. */
  record Counterexample(Valuation state) implements Answer {}

  /** Neither was shown. The reason completes "the solver ...". */
  record Unknown(String reason) implements Answer {}

  default boolean isProved() {
    return this instanceof Proved;
  }
}
