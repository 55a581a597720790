package org.pgcl.dsl.program;

import java.util.Locale;

/** The kinds of diagnostics. Users' scripts depend on their ids. */
public enum Code {
  SYNTAX,
  UNKNOWN_NAME,
  TYPE,
  UNREADABLE,
  LIMIT,
  GUARDS_INCOMPLETE,
  PROBABILITY_RANGE,
  DIVISION_BY_ZERO,
  NEGATIVE_VALUE,
  VACUOUS,
  INITIAL_STATE,
  INEXPRESSIBLE,
  NOT_INDUCTIVE,
  NOT_MAINTAINED,
  MISSING_INVARIANT,
  NO_TERMINATION,
  SIDE_CONDITION,
  BOUND_NOT_MET,
  SOLVER_UNKNOWN,
  INTERNAL,
  LEAVES_RANGE,
  TRUNCATED_SUBTRACTION,
  MAY_NOT_TERMINATE;

  /** As printed, such as {@code not-inductive}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isWarning() {
    return this == LEAVES_RANGE || this == TRUNCATED_SUBTRACTION || this == MAY_NOT_TERMINATE;
  }

  /** Whether it shows the file to be ill-formed or ill-defined, whatever the goal. */
  public boolean invalidates() {
    return switch (this) {
      case SYNTAX, UNKNOWN_NAME, TYPE, UNREADABLE, LIMIT, INITIAL_STATE, INEXPRESSIBLE -> true;
      case GUARDS_INCOMPLETE, PROBABILITY_RANGE, DIVISION_BY_ZERO, NEGATIVE_VALUE, VACUOUS -> true;
      default -> false;
    };
  }
}
