package org.pgcl.dsl.api;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Pgcl#value} found out.
 *
 * @param result the diagnostics and the time. Nothing is proved, so it is invalid or else unproved.
 * @param values null if there is an error, or the call was cancelled
 */
public record ValueResult(Result result, @Nullable Values values) {

  /**
   * The least and the greatest value over the controller's strategies, each against the adversary.
   *
   * @param measure what was measured, such as {@code probability(turn = 2)}
   * @param states how many were found
   * @param isComplete whether those are all that a run can reach
   */
  public record Values(String measure, Bounds min, Bounds max, int states, boolean isComplete) {
    public boolean isExact() {
      return min.isExact() && max.isExact();
    }
  }

  /**
   * Where a value surely lies. An exact one has the same fraction at both ends, such as {@code
   * 80/81}; other ends are decimals, rounded outwards. Either may be {@code inf}.
   */
  public record Bounds(String low, String high) {
    public boolean isExact() {
      return low.equals(high);
    }
  }
}
