package org.pgcl.dsl.value;

import org.pgcl.dsl.machine.Monitor;

/** An allowance of work, which also runs out at a deadline. For one thread. */
final class Budget {
  private static final long WORK_BETWEEN_CHECKS = 200_000;

  private final String activity;
  private final long total;
  private final long deadline;
  private final Monitor monitor;
  private long spent;
  private long nextCheck;
  private boolean isLate;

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
      nextCheck = spent + WORK_BETWEEN_CHECKS;
      isLate = System.nanoTime() - deadline > 0;
      monitor.report(activity, Math.min(spent, total), total);
    }
  }

  /** The mark at which this share of what is left will have been spent. */
  long mark(double share) {
    return spent + (long) (share * Math.max(0, total - spent));
  }

  boolean isBefore(long mark) {
    return spent < mark && !isLate;
  }

  boolean isLeft() {
    return isBefore(total);
  }
}
