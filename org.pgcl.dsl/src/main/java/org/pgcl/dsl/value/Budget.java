package org.pgcl.dsl.value;

import org.pgcl.dsl.machine.Monitor;

/**
 * An allowance of work, for one thread. On a slow machine it drains with the time that is left, so
 * that each stage still gets its share before the deadline.
 */
final class Budget {
  private static final long WORK_BETWEEN_CHECKS = 200_000;

  private final String activity;
  private final long total;
  private final long begin = System.nanoTime();
  private final long deadline;
  private final Monitor monitor;
  private long spent;
  private long nextCheck;

  /** The deadline is in the terms of {@link System#nanoTime}. */
  Budget(String activity, long total, long deadline, Monitor monitor) {
    this.activity = activity;
    this.total = total;
    this.deadline = deadline;
    this.monitor = monitor;
  }

  void spend(long work) {
    spent += work;
    if (spent >= nextCheck) {
      double elapsed = (System.nanoTime() - begin) / (double) Math.max(1, deadline - begin);
      spent = Math.max(spent, (long) (total * Math.min(1, elapsed)));
      nextCheck = spent + WORK_BETWEEN_CHECKS;
      monitor.report(activity, Math.min(spent, total), total);
    }
  }

  long spent() {
    return spent;
  }

  /** The mark at which this share of what is left will have been spent. */
  long mark(double share) {
    return spent + (long) (share * Math.max(0, total - spent));
  }

  boolean isBefore(long mark) {
    return spent < mark;
  }

  boolean isLeft() {
    return isBefore(total);
  }
}
