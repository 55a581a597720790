package org.pgcl.dsl.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proof, or the attempt at one, in a form to show. */
public record Explanation(List<Step> steps, List<Check> checks) {
  public static final Explanation NONE = new Explanation(List.of(), List.of());

  /** The expectations before and after one statement, as source text. */
  public record Step(Location statement, String before, String after) {}

  /** How a check ended. */
  public enum Outcome {
    PROVED,
    FAILED,
    UNKNOWN
  }

  /**
   * One obligation.
   *
   * @param smtlib a script that is unsatisfiable if the claim holds; null where no solver was asked
   */
  public record Check(
      Location location, String rule, String claim, Outcome outcome, @Nullable String smtlib) {}

  public Explanation {
    steps = List.copyOf(steps);
    checks = List.copyOf(checks);
  }
}
