package org.pgcl.dsl.api;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Interrupts work on the calling thread when its time is up, or when it is cancelled. */
final class Alarm {
  private static final long POLL_MILLIS = 20;

  private Alarm() {}

  /** Only for a thread that ends with its call, since an interrupt may come late. */
  static <T> T interrupting(Duration time, BooleanSupplier cancelled, Supplier<T> work) {
    Thread worker = Thread.currentThread();
    CountDownLatch done = new CountDownLatch(1);
    Thread watcher = new Thread(() -> watch(worker, done, time, cancelled), "pgcl-alarm");
    watcher.setDaemon(true);
    watcher.start();
    try {
      return work.get();
    } finally {
      done.countDown();
    }
  }

  private static void watch(
      Thread worker, CountDownLatch done, Duration time, BooleanSupplier cancelled) {
    long start = System.nanoTime();
    try {
      while (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (cancelled.getAsBoolean() || time.minusNanos(System.nanoTime() - start).isNegative()) {
          worker.interrupt();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
