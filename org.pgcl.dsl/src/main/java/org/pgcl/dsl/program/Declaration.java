package org.pgcl.dsl.program;

import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;

/** A variable with its range. An end that is missing or infinite is null. */
public record Declaration(
    Variable variable, boolean isParameter, @Nullable End low, @Nullable End high, Span span) {

  /** One end of a range. */
  public record End(Rational value, boolean isOpen) {}
}
