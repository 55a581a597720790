package org.pgcl.dsl.api;

import java.util.function.Consumer;

/**
 * The runs that {@link Pgcl#simulate} is to take. Start from {@link #at(String)}.
 *
 * @param state the initial state, such as {@code N=10,x=0,done=false}
 * @param maxSteps a run is cut off after this many statements
 * @param traces whether to record the first run step by step
 * @param progress called often and from other threads, so it must be quick
 */
public record SimulationRequest(
    String state,
    long runs,
    long seed,
    long maxSteps,
    boolean traces,
    Consumer<Progress> progress) {
  public static final long DEFAULT_RUNS = 10_000;
  public static final long DEFAULT_MAX_STEPS = 1_000_000;

  public SimulationRequest {
    if (runs < 1 || maxSteps < 1) {
      throw new IllegalArgumentException("runs and maxSteps must be positive");
    }
  }

  /** With the seed 0 and no trace. */
  public static SimulationRequest at(String state) {
    return new SimulationRequest(state, DEFAULT_RUNS, 0, DEFAULT_MAX_STEPS, false, progress -> {});
  }

  public SimulationRequest withRuns(long count) {
    return new SimulationRequest(state, count, seed, maxSteps, traces, progress);
  }

  public SimulationRequest withSeed(long value) {
    return new SimulationRequest(state, runs, value, maxSteps, traces, progress);
  }

  public SimulationRequest withMaxSteps(long limit) {
    return new SimulationRequest(state, runs, seed, limit, traces, progress);
  }

  public SimulationRequest withTrace(boolean wanted) {
    return new SimulationRequest(state, runs, seed, maxSteps, wanted, progress);
  }

  public SimulationRequest withProgress(Consumer<Progress> listener) {
    return new SimulationRequest(state, runs, seed, maxSteps, traces, listener);
  }
}
