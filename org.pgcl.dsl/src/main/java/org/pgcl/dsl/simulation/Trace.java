package org.pgcl.dsl.simulation;

import java.util.List;

/**
 * One run, step by step.
 *
 * @param events the first steps
 * @param steps how many there were in all
 */
public record Trace(List<Event> events, long steps, boolean isFinished, double worth) {
  /**
   * The place of a statement, and what it did in words, such as {@code x := 3} or {@code branch 2}.
   */
  public record Event(int place, String effect) {}

  public Trace {
    events = List.copyOf(events);
  }
}
