package org.pgcl.dsl.solver;

import org.pgcl.dsl.logic.Formula;

/** Decides formulas. One thread at a time may use a solver. */
public interface Solver {
  /** Whether the claim holds for all values that its variables' sorts allow. */
  Answer prove(Formula claim, Effort effort);

  /** The time until every answer is unknown. */
  long millisLeft();
}
