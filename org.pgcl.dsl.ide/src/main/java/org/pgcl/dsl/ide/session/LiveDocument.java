package org.pgcl.dsl.ide.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.ProofRunner;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.program.Program;

/**
 * Keeps the rounds of work on a changing text apart. The listener is called on the model's thread,
 * under this document's lock and only for the current round; nothing else that holds the lock waits
 * for that thread.
 */
final class LiveDocument implements Document {
  /** The first steps of a search take moments, and showing them would only flicker. */
  private static final int QUIET_STEPS = 8;

  /** The work on one text with one timeout. */
  private static final class Round {
    final Revision revision;
    final CompletableFuture<Snapshot> settled = new CompletableFuture<>();
    final boolean proves;
    volatile boolean isOver;
    boolean hasStarted;
    @Nullable Future<?> timer;
    @Nullable Outcome outcome;
    @Nullable String step;

    Round(Revision revision, boolean proves) {
      this.revision = revision;
      this.proves = proves;
    }
  }

  private final Services services;
  private final ProofRunner runner;
  private final Consumer<Snapshot> listener;
  private Settings settings;
  private Round round;

  LiveDocument(
      Services services,
      Revision first,
      Settings settings,
      ProofRunner runner,
      Consumer<Snapshot> listener) {
    this.services = services;
    this.runner = runner;
    this.listener = listener;
    this.settings = settings;
    this.round = new Round(first, true);
  }

  synchronized void start() {
    begin(round, Duration.ZERO);
  }

  @Override
  public synchronized void setText(String text) {
    if (!round.isOver && !text.equals(round.revision.text())) {
      boolean proves = settings.trigger() == Settings.Trigger.ON_EDIT;
      replace(new Round(round.revision.next(text), proves), settings.delay());
    }
  }

  @Override
  public synchronized void prove() {
    if (round.isOver) {
      return;
    }
    Outcome known = round.outcome;
    if (!round.proves || (known != null && known.isInconclusive())) {
      replace(new Round(round.revision, true), Duration.ZERO);
    } else {
      schedule(round, Duration.ZERO);
    }
  }

  @Override
  public synchronized void configure(Settings chosen) {
    Settings old = settings;
    settings = chosen;
    if (round.isOver || chosen.equals(old)) {
      return;
    }
    if (round.proves
        ? !chosen.timeout().equals(old.timeout())
        : chosen.trigger() == Settings.Trigger.ON_EDIT) {
      replace(new Round(round.revision, true), Duration.ZERO);
    } else {
      Round current = round;
      services.modelThread().execute(() -> announce(current));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A round never settles with an exception.
  private void replace(Round next, Duration delay) {
    Round old = round;
    Snapshot last = snapshot();
    round = next;
    if (old.revision.equals(next.revision)) {
      next.settled.thenAccept(old.settled::complete);
    } else {
      old.settled.complete(last);
    }
    end(old);
    begin(next, delay);
  }

  private static void end(Round old) {
    old.isOver = true;
    if (old.timer != null) {
      old.timer.cancel(false);
    }
  }

  private void begin(Round next, Duration delay) {
    services.modelThread().execute(() -> check(next));
    if (next.proves) {
      schedule(next, delay);
    }
  }

  private void schedule(Round due, Duration delay) {
    if (due.timer != null) {
      due.timer.cancel(false);
    }
    due.timer = services.modelThread().post(delay, () -> startProof(due));
  }

  private void check(Round checked) {
    if (!checked.isOver) {
      boolean isLast = checked.revision.program().isEmpty() || !checked.proves;
      publish(checked, null, isLast);
    }
  }

  private void startProof(Round due) {
    Duration timeout;
    synchronized (this) {
      if (due.isOver || due.hasStarted) {
        return;
      }
      due.hasStarted = true;
      timeout = settings.timeout();
    }
    due.revision
        .program()
        .ifPresent(program -> runner.start(cancelled -> run(due, program, timeout, cancelled)));
  }

  private void run(Round proved, Program program, Duration timeout, BooleanSupplier cancelled) {
    if (proved.isOver) {
      return;
    }
    Consumer<Outcome> report =
        outcome ->
            services.modelThread().execute(() -> publish(proved, outcome, outcome.isComplete()));
    BooleanSupplier isUnwanted = () -> proved.isOver || cancelled.getAsBoolean();
    AtomicInteger steps = new AtomicInteger();
    Consumer<String> progress =
        step -> {
          if (steps.incrementAndGet() > QUIET_STEPS) {
            services.modelThread().execute(() -> publishStep(proved, step));
          }
        };
    report.accept(
        services.proving().run(proved.revision, program, timeout, isUnwanted, report, progress));
  }

  private synchronized void publishStep(Round about, String step) {
    if (about.outcome == null && !step.equals(about.step)) {
      about.step = step;
      announce(about);
    }
  }

  private synchronized void publish(Round about, @Nullable Outcome outcome, boolean isLast) {
    if (about.isOver) {
      return;
    }
    about.outcome = outcome;
    try {
      announce(about);
    } finally {
      if (isLast && !about.isOver) {
        about.settled.complete(snapshot());
      }
    }
  }

  private synchronized void announce(Round about) {
    if (!about.isOver) {
      listener.accept(snapshot());
    }
  }

  @Override
  public synchronized Snapshot snapshot() {
    return new RevisionSnapshot(round.revision, round.outcome, round.step, settings);
  }

  @Override
  public synchronized CompletableFuture<Snapshot> settled() {
    // What the caller chains to it must not run under this lock.
    return round.settled.isDone()
        ? CompletableFuture.completedFuture(snapshot())
        : round.settled.thenApplyAsync(snapshot -> snapshot, services.background());
  }

  @Override
  public synchronized boolean isCurrent(Snapshot snapshot) {
    return !round.isOver && snapshot.version() == round.revision.version();
  }

  @Override
  public synchronized void close() {
    end(round);
    round.settled.complete(snapshot());
    services.forget(this);
  }
}
