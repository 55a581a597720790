package org.pgcl.dsl.logic;

/** The type of a value. Each number sort widens to the next. */
public enum Sort {
  BOOL,
  NAT,
  INT,
  REAL;

  /** The narrowest sort that holds both. */
  public Sort join(Sort other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public boolean isIntegral() {
    return this == NAT || this == INT;
  }
}
