package org.pgcl.dsl.api;

import java.util.Locale;

/** What is known of a file's goal. */
public enum Verdict {
  /** Every obligation is proved. With no goal: the program is well defined. */
  VERIFIED,
  /** The goal is false from a named initial state. */
  REFUTED,
  /** The file is unreadable, ill-formed or ill-defined. */
  INVALID,
  /** Nothing is known of the goal. */
  UNPROVED;

  /** As printed, such as {@code verified}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
