package org.pgcl.dsl.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.pgcl.dsl.api.Progress;

/** One line on a terminal that shows how long work is going. Closing it wipes the line. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
  private static final long PAUSE_NANOS = Duration.ofMillis(200).toNanos();
  private static final String WIPE = "\r\033[K";

  private final Streams streams;
  private final LongSupplier clock;
  private final long start;
  private volatile long next;
  private boolean isShown;

  /** The clock counts nanoseconds. */
  ProgressLine(Streams streams, LongSupplier clock) {
    this.streams = streams;
    this.clock = clock;
    this.start = clock.getAsLong();
    this.next = start + QUIET_NANOS;
  }

  @Override
  public void accept(Progress progress) {
    if (streams.showsProgress() && clock.getAsLong() - next >= 0) {
      show(progress);
    }
  }

  private synchronized void show(Progress progress) {
    long now = clock.getAsLong();
    next = now + PAUSE_NANOS;
    isShown = true;
    String amount =
        progress.total() > 0
            ? String.format(Locale.ROOT, ": %.0f%%", 100.0 * progress.done() / progress.total())
            : progress.done() > 0 ? String.format(Locale.ROOT, ": %,d", progress.done()) : "";
    long seconds = Duration.ofNanos(now - start).toSeconds();
    streams.err().print(WIPE + progress.activity() + amount + " (" + seconds + " s) ");
  }

  @Override
  public synchronized void close() {
    if (isShown) {
      streams.err().print(WIPE);
    }
  }
}
