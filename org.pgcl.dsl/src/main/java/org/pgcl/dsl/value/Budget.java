package org.pgcl.dsl.value;

import org.pgcl.dsl.machine.Monitor;

/**
 * An allowance of work, for one thread. On a slow machine it drains with the time that is left, so
 * that each stage still gets its share before the deadline.
 */
final class Budget {
  private static final long WORK_BETWEEN_CHECKS = 200_000;
  private static final int SMALL = 10_000;

  private final String activity;
  private final long total;
  private final long begin = System.nanoTime();
  private final long deadline;
  private final Monitor monitor;
  private long spent;
  private long nextCheck = WORK_BETWEEN_CHECKS;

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

  /**
   * A share of the work and the time that are left, for a task of this size. A small task gets
   * enough in any case and is not timed, since one that fails spoils all that depend on it.
   */
  Budget part(double share, int size) {
    long work = mark(share) - spent;
    long now = System.nanoTime();
    if (size > SMALL) {
      return new Budget(activity, work, now + (long) (share * (deadline - now)), monitor);
    }
    long enough = Math.min(total / 1000, 20_000 + 1000L * size);
    return new Budget(activity, Math.max(work, enough), now + Long.MAX_VALUE / 2, monitor);
  }

  double shareSpent() {
    return spent / (double) total;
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
