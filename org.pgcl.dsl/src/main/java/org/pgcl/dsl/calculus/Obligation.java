package org.pgcl.dsl.calculus;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/**
 * A condition on the state at some point, and what to say if it fails there.
 *
 * @param claim the condition in words
 * @param numbers completes "at x = 1 ..." for a state in which it fails
 */
public record Obligation(
    Formula condition,
    String rule,
    String claim,
    Finding failure,
    @Nullable Function<Valuation, String> numbers) {

  public static final String WELL_DEFINED = "well-definedness";
  public static final String EXCLUDE_STATE =
      "if this state cannot occur, exclude it with a range, `requires` or `maintains`";

  /** The first step of building one. */
  public record Unnamed(Formula condition) {
    public Named named(String rule, String claim) {
      return new Named(condition, rule, claim);
    }
  }

  /** The second step of building one. */
  public record Named(Formula condition, String rule, String claim) {
    public Obligation otherwise(Code code, Span span, String message) {
      return new Obligation(condition, rule, claim, Finding.of(code, span, message), null);
    }
  }

  public static Unnamed that(Formula condition) {
    return new Unnamed(condition);
  }

  public Obligation showing(Function<Valuation, String> sentence) {
    return new Obligation(condition, rule, claim, failure, sentence);
  }

  public Obligation help(String text) {
    return new Obligation(condition, rule, claim, failure.withHelp(text), numbers);
  }
}
