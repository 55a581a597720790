package org.pgcl.dsl.solver;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interrupted;

/** One thread's use of one worker, with a deadline. It remembers its answers. */
public final class SolverSession implements Solver, AutoCloseable {
  private static final int WASTE_SHARE = 4;
  private static final int IMPATIENCE = 20;

  private record Failure(Answer.Unknown answer, Effort effort) {}

  private final SolverPool pool;
  private final long deadline;
  private final Answers answers;
  private final Map<Formula, Failure> failures = new HashMap<>();
  private @Nullable Worker worker;
  private long wastedMillis;

  SolverSession(SolverPool pool, Duration timeout, Answers answers) {
    this.pool = pool;
    this.answers = answers;
    this.deadline = System.nanoTime() + timeout.toNanos();
  }

  @Override
  public Answer prove(Formula claim, Effort effort) {
    if (claim.isTrue()) {
      return new Answer.Proved();
    }
    Answer known = answers.to(claim);
    if (known != null) {
      return known;
    }
    Failure earlier = failures.get(claim);
    return earlier != null && earlier.effort().compareTo(effort) >= 0
        ? earlier.answer()
        : decide(claim, effort);
  }

  private Answer decide(Formula claim, Effort effort) {
    long before = millisLeft();
    Answer answer = new Portfolio(this, claim, effort).decide();
    if (answer instanceof Answer.Unknown unknown) {
      failures.put(claim, new Failure(unknown, effort));
      wastedMillis += effort == Effort.QUICK ? before - millisLeft() : 0;
    } else {
      answers.add(claim, answer);
    }
    return answer;
  }

  /** The time for a question that can be done without: less once many such have come to nothing. */
  long patience(long usualMillis) {
    return wastedMillis * WASTE_SHARE < millisLeft() ? usualMillis : usualMillis / IMPATIENCE;
  }

  @Override
  public long millisLeft() {
    return Math.max(0, (deadline - System.nanoTime()) / 1_000_000);
  }

  /** Runs one query, on a new worker if the last one died. */
  Reply run(SmtScript script, Protocol.Method method, long millis, int steps) {
    Interrupted.check();
    int allowed = (int) Math.min(Math.min(millis, millisLeft()), Integer.MAX_VALUE);
    if (allowed <= 0) {
      return Reply.unknown(Reply.OUT_OF_TIME);
    }
    try {
      if (worker == null || !worker.isAlive()) {
        worker = pool.take();
      }
      return Reply.parse(worker.check(method, allowed, steps, script.text()), script);
    } catch (Worker.Failure failure) {
      return Reply.unknown(String.valueOf(failure.getMessage()));
    }
  }

  @Override
  public void close() {
    try {
      if (worker != null) {
        worker.reset();
        pool.giveBack(worker);
      }
    } catch (Worker.Failure alreadyDead) {
      worker = null;
    } finally {
      pool.endLease();
    }
  }
}
