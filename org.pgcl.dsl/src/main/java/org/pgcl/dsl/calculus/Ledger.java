package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Printer;

/** Discharges the conditions under which a program is well defined, and keeps the outcomes. */
final class Ledger {
  /** How much had been recorded at some moment. */
  record Mark(int checks, int warnings) {}

  private final Meaning meaning;
  private final Prover prover;
  private final Definedness definedness;
  private final Truncations truncations;
  private final List<Check> checks = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();

  Ledger(Meaning meaning, Prover prover) {
    this.meaning = meaning;
    this.prover = prover;
    this.definedness = new Definedness(meaning);
    this.truncations = new Truncations(meaning, prover);
  }

  /** Whether the obligation is proved. Those that fold to true are not worth recording. */
  boolean require(Facts facts, Obligation obligation) {
    return obligation.condition().isTrue() || record(prover.discharge(facts, obligation));
  }

  boolean record(Check check) {
    checks.add(check);
    return check.isProved();
  }

  boolean isAlwaysDefined(Expr expr) {
    return definedness.of(expr).isEmpty();
  }

  /** Whether the expression is proved to have a value. One fault is enough to report. */
  boolean requireDefined(Facts facts, Expr expr) {
    warnings.addAll(truncations.always(facts, expr));
    return definedness.of(expr).stream().allMatch(obligation -> require(facts, obligation));
  }

  Formula condition(Facts facts, Expr expr) {
    requireDefined(facts, expr);
    return meaning.formula(expr);
  }

  /** Requires a value that is not negative; {@code noun} says what the expression is for. */
  void requireNonNegative(Facts facts, Expr expr, String noun) {
    if (requireDefined(facts, expr)) {
      Quantity value = meaning.quantity(expr);
      String subject = noun + " " + Printer.quote(expr);
      require(
          facts,
          Obligation.that(value.isNonNegative())
              .named(Obligation.WELL_DEFINED, subject + " is not negative")
              .otherwise(Code.NEGATIVE_VALUE, expr.span(), noun + " can be negative")
              .showing(state -> "it is " + state.value(value))
              .help(Obligation.EXCLUDE_STATE));
    }
  }

  /** For a value that goes into an {@code int} or {@code real}. */
  void warnOfLostSign(Facts facts, Expr value) {
    for (Finding warning : truncations.sometimes(facts, value)) {
      if (warnings.stream().noneMatch(earlier -> earlier.span().equals(warning.span()))) {
        warn(warning);
      }
    }
  }

  void warn(Finding warning) {
    warnings.add(warning);
  }

  Mark mark() {
    return new Mark(checks.size(), warnings.size());
  }

  /** Forgets what was recorded since, because it rested on a guess that did not hold. */
  void rollBack(Mark mark) {
    checks.subList(mark.checks(), checks.size()).clear();
    warnings.subList(mark.warnings(), warnings.size()).clear();
  }

  List<Check> checks() {
    return checks;
  }

  List<Finding> warnings() {
    return warnings;
  }
}
