package org.pgcl.dsl.analysis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Finding;

/** Runs the program from suspect states, ever further, on a second core while inference goes on. */
final class DeepRefutation implements AutoCloseable {
  private static final List<Long> TRANSITIONS = List.of(3_000L, 25_000L, 200_000L);

  private final AtomicReference<Finding> found = new AtomicReference<>();
  private final Thread thread;

  /** With null, for a goal that cannot be false, it finds nothing. */
  DeepRefutation(@Nullable Refutation refutation) {
    List<Valuation> suspects = refutation == null ? List.of() : refutation.widerSuspects();
    Runnable search = refutation == null ? () -> {} : () -> search(refutation, suspects);
    this.thread = new Thread(null, search, "pgcl refutation", Analyzer.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private void search(Refutation refutation, List<Valuation> suspects) {
    try {
      TRANSITIONS.stream()
          .flatMap(transitions -> refutation.byRunning(suspects, transitions).stream())
          .findFirst()
          .ifPresent(found::set);
    } catch (Interrupted | OutOfMemoryError givenUp) {
      found.set(null);
    }
  }

  Optional<Finding> soFar() {
    return Optional.ofNullable(found.get());
  }

  Optional<Finding> await(long millis) {
    try {
      thread.join(Math.max(1, millis));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return soFar();
  }

  void stop() {
    thread.interrupt();
  }

  @Override
  public void close() {
    stop();
  }
}
