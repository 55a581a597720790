package org.pgcl.dsl.rules;

import static org.pgcl.dsl.program.Code.NO_TERMINATION;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/**
 * Termination from a variant V that is finite and positive while the loop runs. Call it progress
 * when a round ends the loop or lowers V by a constant step.
 *
 * <ul>
 *   <li>If V is bounded and progress has at least a constant probability, the loop makes finitely
 *       many rounds on average.
 *   <li>If a round does not raise V on average, and below each level of V progress has at least a
 *       constant probability, the loop terminates almost surely (McIver, Morgan, Kaminski, Katoen).
 * </ul>
 */
final class VariantRule {
  private static final String NAME = "variant";
  private static final Term TINY_STEP = Term.of(Rational.of(BigInteger.TEN.pow(20)).reciprocal());

  private final UpperEstimate estimate;
  private final Prover prover;
  private final LoopFacts loop;
  private final Quantity variant;
  private final Span span;

  VariantRule(UpperEstimate estimate, Prover prover, LoopFacts loop, Quantity variant, Span span) {
    this.estimate = estimate;
    this.prover = prover;
    this.loop = loop;
    this.variant = variant;
    this.span = span;
  }

  List<Check> premises(boolean finitelyManyRounds) {
    List<Check> premises = new ArrayList<>(List.of(positive()));
    if (!Check.allProved(premises)) {
      return premises;
    }
    Term value = variant.finite();
    Quantity stuck = chanceOfNoProgress(estimate, loop, value);
    premises.add(canProgress(stuck));
    if (!Check.allProved(premises)) {
      return premises;
    }
    Term odds = Arithmetic.reciprocal(Term.ONE.subtract(stuck.finite()));
    boolean steady = isBounded(odds);
    if (finitelyManyRounds || (steady && isBounded(value))) {
      premises.add(
          outcome(
              steady && isBounded(value), "the variant is bounded and falls with a steady chance"));
    } else {
      premises.add(
          outcome(
              steady || isBoundedBelowEachLevel(odds),
              "the chance that the variant falls does not vanish while it stays below any level"));
      premises.add(doesNotRise());
    }
    return premises;
  }

  static Quantity chanceOfNoProgress(UpperEstimate estimate, LoopFacts loop, Term variant) {
    Term step = variant.isIntegral() ? Term.ONE : TINY_STEP;
    return estimate.overRound(
        loop,
        variant,
        before ->
            Cases.indicator(loop.guard().and(Comparisons.less(before.subtract(step), variant))));
  }

  private boolean isBoundedBelowEachLevel(Term term) {
    Term level = Term.of(Variable.symbol("level", 0, Sort.NAT));
    LoopFacts below = loop.whileAlso(Comparisons.atMost(variant.finite(), level));
    return new Boundedness(estimate.proof(), below).holds(term, below.inside());
  }

  private Check positive() {
    return prover.discharge(
        loop.inside(),
        Obligation.that(variant.infinite().not().and(Comparisons.positive(variant.finite())))
            .named(NAME, "the variant is finite and positive")
            .otherwise(
                NO_TERMINATION, span, "a variant must be finite and above 0 while the loop runs")
            .showing(state -> "it is " + state.value(variant))
            .help(Obligation.EXCLUDE_STATE));
  }

  private Check canProgress(Quantity stuck) {
    return prover.discharge(
        loop.inside(),
        Obligation.that(Quantity.of(Term.ONE).atMost(stuck).not())
            .named(NAME, "each round has a chance to lower the variant by a fixed step")
            .otherwise(
                NO_TERMINATION,
                span,
                "a round may have no chance to lower this variant by a fixed step")
            .showing(state -> "the variant is " + state.value(variant) + ", and need not fall")
            .help("it must be able to fall whichever branches are taken"));
  }

  private Check doesNotRise() {
    Quantity next = estimate.before(loop.loop().body(), RankingRule.whileRunning(loop, variant));
    return prover.discharge(
        loop.inside(),
        Obligation.that(next.atMost(variant))
            .named(NAME, "a round does not raise the variant on average")
            .otherwise(NO_TERMINATION, span, "a round can raise this variant on average")
            .showing(
                state ->
                    "the variant is "
                        + state.value(variant)
                        + ", but after one round it is "
                        + state.value(next)
                        + " on average")
            .help("a variant must be bounded, or must not rise on average"));
  }

  private boolean isBounded(Term term) {
    return new Boundedness(estimate.proof(), loop).holds(term, loop.inside());
  }

  private Check outcome(boolean holds, String claim) {
    return holds
        ? Check.proved(NAME, claim, span)
        : Check.failed(
            NAME, claim, Finding.of(NO_TERMINATION, span, "could not show that " + claim));
  }
}
