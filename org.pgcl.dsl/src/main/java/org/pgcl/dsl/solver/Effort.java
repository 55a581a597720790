package org.pgcl.dsl.solver;

/** How hard to try. */
public enum Effort {
  /** For questions that a proof can do without. Bounded by steps, so that answers repeat. */
  QUICK,
  /** For obligations: every method, for a good share of the time that is left. */
  FULL
}
