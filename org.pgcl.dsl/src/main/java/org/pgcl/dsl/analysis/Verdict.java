package org.pgcl.dsl.analysis;

/** What is known of a goal. */
public enum Verdict {
  /** Every obligation is proved. */
  VERIFIED,
  /** The goal is false from a named initial state. */
  REFUTED,
  /** The file is ill-formed or ill-defined. */
  INVALID,
  /** Nothing is known of the goal. */
  UNPROVED
}
