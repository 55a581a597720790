package org.pgcl.dsl.analysis;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.pgcl.dsl.calculus.LimitReached;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.solver.SolverPool;
import org.pgcl.dsl.solver.SolverSession;

/**
 * Analyses programs within a time limit. Thread-safe. It starts a solver process when it is
 * created, and closing it ends all that it started.
 */
public final class Analyzer implements AutoCloseable {
  static final long STACK_BYTES = 512L << 20;
  private static final long POLL_MILLIS = 20;

  /** The solver stops at the limit by itself; this lets the analysis say where it had got to. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final Duration LONGEST = Duration.ofDays(365);

  private final SolverPool pool = new SolverPool();

  public String solverVersion() {
    return pool.version();
  }

  /** Never throws: whatever goes wrong becomes a finding. */
  public Analysis analyze(Program program, Request request) {
    Duration timeout = request.timeout().compareTo(LONGEST) < 0 ? request.timeout() : LONGEST;
    AtomicReference<Long> deadline = new AtomicReference<>();
    FutureTask<Analysis> task =
        new FutureTask<>(
            () -> {
              try (SolverSession solver = pool.open(timeout, request.answers())) {
                deadline.set(System.nanoTime() + timeout.plus(GRACE).toNanos());
                return new Verification(program, request, solver).run();
              }
            });
    Thread thread = new Thread(null, task, "pgcl analysis", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      while (!request.cancelled().getAsBoolean()) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          Long limit = deadline.get();
          if (limit != null && System.nanoTime() - limit > 0) {
            return outOfTime(program);
          }
        }
      }
    } catch (ExecutionException failure) {
      return explain(program, failure.getCause() == null ? failure : failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      thread.interrupt();
    }
    return unproved(Finding.of(Code.SOLVER_UNKNOWN, spanOf(program), "the proof was cancelled"));
  }

  private static Analysis explain(Program program, Throwable cause) {
    Span span = cause instanceof LimitReached limit ? limit.span() : spanOf(program);
    if (cause instanceof Interrupted) {
      return outOfTime(program);
    } else if (cause instanceof OutOfMemoryError) {
      return unproved(Finding.of(Code.SOLVER_UNKNOWN, span, "the proof ran out of memory"));
    } else if (cause instanceof LimitExceeded || cause instanceof StackOverflowError) {
      String reason =
          cause instanceof LimitExceeded ? cause.getMessage() : "it is nested too deeply";
      Finding finding = Finding.of(Code.LIMIT, span, "this program is past a limit: " + reason);
      return Analysis.failed(Verdict.INVALID, List.of(finding));
    }
    StackTraceElement[] trace = cause.getStackTrace();
    String place = trace.length == 0 ? "" : " in " + trace[0];
    return unproved(
        Finding.of(Code.INTERNAL, span, "internal error: " + cause + place)
            .withHelp(
                "this is a fault in pgcl, not in your program; please report it with the file"));
  }

  private static Analysis outOfTime(Program program) {
    return unproved(
        Finding.of(Code.SOLVER_UNKNOWN, spanOf(program), "the proof ran out of time")
            .withHelp("the goal may still be true; try a longer timeout"));
  }

  private static Analysis unproved(Finding finding) {
    return Analysis.failed(Verdict.UNPROVED, List.of(finding));
  }

  private static Span spanOf(Program program) {
    return program.goal() == null ? Span.NONE : program.goal().span();
  }

  @Override
  public void close() {
    pool.close();
  }
}
