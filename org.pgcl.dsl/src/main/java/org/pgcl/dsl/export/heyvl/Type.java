package org.pgcl.dsl.export.heyvl;

import org.pgcl.dsl.logic.Sort;

/** The finite types of HeyVL. Subtraction stops at 0 on both unsigned ones. */
enum Type {
  BOOL("Bool"),
  UINT("UInt"),
  INT("Int"),
  UREAL("UReal"),
  REAL("Real");

  private final String spelling;

  Type(String spelling) {
    this.spelling = spelling;
  }

  static Type of(Sort sort) {
    return switch (sort) {
      case BOOL -> BOOL;
      case NAT -> UINT;
      case INT -> INT;
      case REAL -> REAL;
    };
  }

  /** The least type that holds both. */
  Type join(Type other) {
    if ((this == INT && other == UREAL) || (this == UREAL && other == INT)) {
      return REAL;
    }
    return compareTo(other) >= 0 ? this : other;
  }

  boolean isSigned() {
    return this == INT || this == REAL;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
