package org.pgcl.dsl.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Progress;
import org.pgcl.dsl.api.Result;

/** One line on a terminal that shows how long work is going. Closing it wipes the line. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
  private static final long PAUSE_NANOS = Duration.ofMillis(200).toNanos();
  private static final String WIPE = "\r\033[K";

  /** A line that wraps cannot be wiped. */
  private static final int LONGEST_ACTIVITY = 64;

  private final Streams streams;
  private final LongSupplier clock;
  private final long start;
  private volatile long next;
  private boolean isShown;
  private boolean isClosed;

  /** The clock counts nanoseconds. */
  ProgressLine(Streams streams, LongSupplier clock) {
    this.streams = streams;
    this.clock = clock;
    this.start = clock.getAsLong();
    this.next = start + QUIET_NANOS;
  }

  /** Shows a line while a call runs, with its latest step; polls for cancellation redraw it. */
  static Result during(
      Streams streams, String activity, Options options, Function<Options, Result> call) {
    try (ProgressLine line = new ProgressLine(streams, System::nanoTime)) {
      AtomicReference<Progress> latest = new AtomicReference<>(new Progress(activity, 0, 0));
      return call.apply(
          options
              .withProgress(latest::set)
              .withCancellation(
                  () -> {
                    line.accept(Objects.requireNonNull(latest.get()));
                    return options.cancelled().getAsBoolean();
                  }));
    }
  }

  @Override
  public void accept(Progress progress) {
    if (streams.showsProgress() && clock.getAsLong() - next >= 0) {
      show(progress);
    }
  }

  private synchronized void show(Progress progress) {
    if (isClosed) {
      return;
    }
    long now = clock.getAsLong();
    next = now + PAUSE_NANOS;
    isShown = true;
    String amount =
        progress.total() > 0
            ? String.format(Locale.ROOT, ": %.0f%%", 100.0 * progress.done() / progress.total())
            : progress.done() > 0 ? String.format(Locale.ROOT, ": %,d", progress.done()) : "";
    String activity = progress.activity();
    if (activity.length() > LONGEST_ACTIVITY) {
      activity = activity.substring(0, LONGEST_ACTIVITY) + "...";
    }
    long seconds = Duration.ofNanos(now - start).toSeconds();
    streams.err().print(WIPE + activity + amount + " (" + seconds + " s) ");
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    if (isShown) {
      streams.err().print(WIPE);
    }
  }
}
