package org.pgcl.dsl.program;

import org.jspecify.annotations.Nullable;

/** What the user wants shown. */
public sealed interface Goal {
  Span span();

  /** From which side a measure is bounded. */
  enum Side {
    UPPER,
    LOWER
  }

  /**
   * A bound on a measure.
   *
   * @param synthesizes true for {@code minimize} (upper) and {@code maximize} (lower), false for
   *     {@code prove}
   * @param post what a final state is worth: {@code [B]} for a probability, 0 for cost
   * @param threshold null where the best bound at hand is asked for
   */
  record Bound(
      boolean synthesizes,
      Side side,
      Expr post,
      boolean countsCost,
      @Nullable Expr threshold,
      Span span)
      implements Goal {}

  /** Termination under every strategy: in finite expected time, or with probability 1. */
  record Termination(boolean positively, Span span) implements Goal {}
}
