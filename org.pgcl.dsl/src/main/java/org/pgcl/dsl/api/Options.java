package org.pgcl.dsl.api;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run one call. Start from {@link #DEFAULT}.
 *
 * @param timeout for the whole call, the check of a synthesized program included
 * @param goal takes the place of the file's goal, such as {@code prove expected(c) <= c + 1}
 * @param deterministic whether a strategy enables exactly one branch in each state
 * @param cancelled polled from other threads; once true, the call ends as unproved
 * @param progress hears, from other threads, of each step in a search for annotations
 */
public record Options(
    Duration timeout,
    @Nullable String goal,
    boolean deterministic,
    BooleanSupplier cancelled,
    Consumer<Progress> progress) {

  /** 60 seconds, the file's own goal, and every optimal branch. */
  public static final Options DEFAULT =
      new Options(Duration.ofSeconds(60), null, false, () -> false, step -> {});

  public Options withTimeout(Duration limit) {
    return new Options(limit, goal, deterministic, cancelled, progress);
  }

  public Options withGoal(@Nullable String text) {
    return new Options(timeout, text, deterministic, cancelled, progress);
  }

  public Options withDeterministic(boolean oneBranch) {
    return new Options(timeout, goal, oneBranch, cancelled, progress);
  }

  public Options withCancellation(BooleanSupplier isCancelled) {
    return new Options(timeout, goal, deterministic, isCancelled, progress);
  }

  public Options withProgress(Consumer<Progress> listener) {
    return new Options(timeout, goal, deterministic, cancelled, listener);
  }
}
