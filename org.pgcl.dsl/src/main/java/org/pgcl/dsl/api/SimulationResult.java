package org.pgcl.dsl.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.simulation.Tally;

/**
 * What {@link Pgcl#simulate} found out.
 *
 * @param result that of the proof, with any fault that a run met
 * @param runs null if the result is invalid, or the call was cancelled
 */
public record SimulationResult(Result result, @Nullable Runs runs) {
  /** The share of an estimate's intervals that hold the true mean. */
  public static final double CONFIDENCE = Tally.CONFIDENCE;

  /**
   * The outcome of the runs.
   *
   * @param measure what was measured, such as {@code probability(turn = 2)}
   * @param seeksStrategy whether the goal is {@code minimize} or {@code maximize}
   * @param strategy under the synthesized strategy; null unless there is one
   * @param random with every choice made uniformly among the source's enabled branches
   * @param bound null unless one was proved, and it reads only variables that were given
   * @param trace null unless it was requested; under the strategy where there is one
   */
  public record Runs(
      String measure,
      boolean seeksStrategy,
      @Nullable Estimate strategy,
      Estimate random,
      @Nullable ProvedBound bound,
      @Nullable Trace trace) {}

  /**
   * The mean worth of some runs, with its confidence interval. A run that is cut off is worth only
   * its costs so far.
   *
   * @param steps the statements executed in all the runs
   * @param outOfSteps the runs cut off at the step limit
   * @param outOfRoom the runs cut off because a number grew too long
   */
  public record Estimate(
      double mean,
      double low,
      double high,
      long runs,
      long steps,
      long outOfSteps,
      long outOfRoom) {}

  /** The proved bound in the initial state, as a fraction or {@code inf}. */
  public record ProvedBound(boolean isUpper, String value) {}

  /**
   * One run.
   *
   * @param events its first steps, up to 10,000
   * @param steps how many it took in all
   */
  public record Trace(List<Event> events, long steps, boolean isFinished, double worth) {
    public Trace {
      events = List.copyOf(events);
    }
  }

  /** A statement, and what it did in words, such as {@code x := 3} or {@code branch 2}. */
  public record Event(Location statement, String effect) {}
}
