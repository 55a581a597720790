package org.pgcl.dsl.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one call found out.
 *
 * @param bound the proved bound as an expression; null unless a bound was verified
 * @param optimal whether the goal names no bound, and the one found is proved to be the best
 * @param program the new text, from a verified {@code synthesize} or {@code format}, or from {@code
 *     export} or {@code report}
 * @param edits turn the source's text into {@code program}; in order, and they do not overlap; none
 *     for an export or a report
 * @param explanation empty unless it comes from {@code explain} or {@code report}
 * @param seconds the wall-clock time of the call
 */
public record Result(
    Verdict verdict,
    @Nullable String bound,
    boolean optimal,
    @Nullable String program,
    List<Edit> edits,
    List<Diagnostic> diagnostics,
    Explanation explanation,
    double seconds) {

  public Result {
    edits = List.copyOf(edits);
    diagnostics = List.copyOf(diagnostics);
  }

  /** A result that makes no claim to be optimal. */
  public Result(
      Verdict verdict,
      @Nullable String bound,
      @Nullable String program,
      List<Edit> edits,
      List<Diagnostic> diagnostics,
      Explanation explanation,
      double seconds) {
    this(verdict, bound, false, program, edits, diagnostics, explanation, seconds);
  }
}
