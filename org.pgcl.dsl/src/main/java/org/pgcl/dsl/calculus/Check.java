package org.pgcl.dsl.calculus;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/**
 * An obligation with its outcome.
 *
 * @param failure null exactly if it is proved
 * @param query the claim as one formula; null where it took an argument of several steps
 * @param witness the values of the program's variables at a counterexample
 */
public record Check(
    String rule,
    String claim,
    Span span,
    @Nullable Finding failure,
    @Nullable Supplier<Formula> query,
    @Nullable Valuation witness) {

  public static Check proved(String rule, String claim, Span span) {
    return new Check(rule, claim, span, null, null, null);
  }

  public static Check failed(String rule, String claim, Finding failure) {
    return new Check(rule, claim, failure.span(), failure, null, null);
  }

  public static boolean allProved(List<Check> checks) {
    return checks.stream().allMatch(Check::isProved);
  }

  public boolean isProved() {
    return failure == null;
  }
}
