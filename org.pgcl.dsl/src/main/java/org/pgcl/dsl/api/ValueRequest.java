package org.pgcl.dsl.api;

import java.util.function.Consumer;

/**
 * What {@link Pgcl#value} is to work out. Start from {@link #at(String)}.
 *
 * @param state the initial state, such as {@code N=10,x=0,done=false}
 * @param maxStates past this many states the values are only bounded
 * @param progress called often and from other threads, so it must be quick
 */
public record ValueRequest(String state, int maxStates, Consumer<Progress> progress) {
  public static final int DEFAULT_MAX_STATES = 4_000_000;

  public ValueRequest {
    if (maxStates < 1) {
      throw new IllegalArgumentException("maxStates must be positive");
    }
  }

  public static ValueRequest at(String state) {
    return new ValueRequest(state, DEFAULT_MAX_STATES, progress -> {});
  }

  public ValueRequest withMaxStates(int limit) {
    return new ValueRequest(state, limit, progress);
  }

  public ValueRequest withProgress(Consumer<Progress> listener) {
    return new ValueRequest(state, maxStates, listener);
  }
}
