package org.pgcl.dsl.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one call found out.
 *
 * @param bound the proved bound as an expression; null unless a bound was verified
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
    @Nullable String program,
    List<Edit> edits,
    List<Diagnostic> diagnostics,
    Explanation explanation,
    double seconds) {

  public Result {
    edits = List.copyOf(edits);
    diagnostics = List.copyOf(diagnostics);
  }
}
