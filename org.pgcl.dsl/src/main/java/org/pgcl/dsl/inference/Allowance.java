package org.pgcl.dsl.inference;

import java.time.Duration;

/**
 * How long one search may go on. Rounds decide as long as time is plentiful, so that results
 * repeat; the clock only keeps one search from starving the rest.
 */
public final class Allowance {
  private final int mostRounds;
  private final long deadline;

  public Allowance(int mostRounds, Duration time) {
    this.mostRounds = mostRounds;
    this.deadline = System.nanoTime() + time.toNanos();
  }

  boolean permits(int round) {
    return round < mostRounds && System.nanoTime() - deadline < 0;
  }
}
