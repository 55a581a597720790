package org.pgcl.dsl.ide.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.text.TextEdit;

/**
 * What a proof has found so far.
 *
 * @param permissive null unless it is complete and this strategy has verified by itself
 * @param deterministic likewise
 * @param shortfall why a verified goal that asks for a strategy has none to offer
 */
public record Outcome(
    Analysis analysis,
    boolean isComplete,
    @Nullable List<TextEdit> permissive,
    @Nullable List<TextEdit> deterministic,
    @Nullable Finding shortfall) {

  public static Outcome of(Analysis analysis, boolean isComplete) {
    return new Outcome(analysis, isComplete, null, null, null);
  }

  public Verdict verdict() {
    return Verdict.valueOf(analysis.verdict().name());
  }

  /** Whether another try might get further. */
  public boolean isInconclusive() {
    return shortfall != null
        || analysis.findings().stream()
            .anyMatch(
                finding ->
                    finding.code() == Code.SOLVER_UNKNOWN || finding.code() == Code.INTERNAL);
  }

  public Optional<List<TextEdit>> strategy(boolean oneBranch) {
    return Optional.ofNullable(oneBranch ? deterministic : permissive);
  }
}
