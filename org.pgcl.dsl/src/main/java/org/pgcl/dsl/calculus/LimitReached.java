package org.pgcl.dsl.calculus;

import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.program.Span;

/** A limit, with the smallest part of the text that is known to pass it. */
public final class LimitReached extends LimitExceeded {
  private static final long serialVersionUID = 1;

  private final transient Span span;

  private LimitReached(Span span, LimitExceeded limit) {
    super(String.valueOf(limit.getMessage()));
    this.span = span;
  }

  /** Keeps a place that the limit already has, which lies further inside. */
  static LimitExceeded at(Span span, LimitExceeded limit) {
    return limit instanceof LimitReached || span.equals(Span.NONE)
        ? limit
        : new LimitReached(span, limit);
  }

  public Span span() {
    return span;
  }
}
