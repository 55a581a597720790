package org.pgcl.dsl.api;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How to run one call. Start from {@link #DEFAULT}.
 *
 * @param timeout for the whole call, the check of a synthesized program included
 * @param goal takes the place of the file's goal, such as {@code prove expected(c) <= c + 1}
 * @param deterministic whether a strategy enables exactly one branch in each state
 * @param cancelled polled from other threads; once true, the call ends as unproved
 */
public record Options(
    Duration timeout, @Nullable String goal, boolean deterministic, BooleanSupplier cancelled) {

  /** 60 seconds, the file's own goal, and every optimal branch. */
  public static final Options DEFAULT =
      new Options(Duration.ofSeconds(60), null, false, () -> false);

  public Options withTimeout(Duration limit) {
    return new Options(limit, goal, deterministic, cancelled);
  }

  public Options withGoal(@Nullable String text) {
    return new Options(timeout, text, deterministic, cancelled);
  }

  public Options withDeterministic(boolean oneBranch) {
    return new Options(timeout, goal, oneBranch, cancelled);
  }

  public Options withCancellation(BooleanSupplier isCancelled) {
    return new Options(timeout, goal, deterministic, isCancelled);
  }
}
