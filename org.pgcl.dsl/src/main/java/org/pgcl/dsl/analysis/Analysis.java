package org.pgcl.dsl.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.program.Finding;

/**
 * All that one run found out. Every front end shows this same object.
 *
 * @param bound the proved bound as source text; null unless a bound was verified
 * @param optimal whether the goal names no bound, and the one found is proved to be the best
 * @param permissive null unless it was requested and a synthesis goal was verified
 * @param deterministic likewise
 * @param explanation empty unless it was requested
 */
public record Analysis(
    Verdict verdict,
    List<Finding> findings,
    @Nullable String bound,
    boolean optimal,
    List<InferredAnnotation> inferred,
    @Nullable Strategy permissive,
    @Nullable Strategy deterministic,
    Explanation explanation) {

  public Analysis {
    findings = List.copyOf(findings);
    inferred = List.copyOf(inferred);
  }

  /** An analysis that ended with nothing but findings. */
  public static Analysis failed(Verdict verdict, List<Finding> findings) {
    return new Analysis(verdict, findings, null, false, List.of(), null, null, Explanation.NONE);
  }
}
