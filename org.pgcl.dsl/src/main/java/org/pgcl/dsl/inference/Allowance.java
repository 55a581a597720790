package org.pgcl.dsl.inference;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * How long one search may go on. Rounds decide as long as time is plentiful, so that results
 * repeat; the clock only keeps one search from starving the rest.
 *
 * @param deadline in terms of {@link System#nanoTime}
 * @param needless whether the answer is no longer wanted
 */
public record Allowance(int mostRounds, long deadline, BooleanSupplier needless) {
  public static Allowance of(long millis, BooleanSupplier needless) {
    return new Allowance(
        Integer.MAX_VALUE, System.nanoTime() + Duration.ofMillis(millis).toNanos(), needless);
  }

  public Allowance withRounds(int rounds) {
    return new Allowance(rounds, deadline, needless);
  }

  boolean permits(int round) {
    return round < mostRounds && System.nanoTime() - deadline < 0 && !needless.getAsBoolean();
  }
}
