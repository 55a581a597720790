package org.pgcl.dsl.rules;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;

/**
 * If I ≤ Φ(I), and some U is finite and not negative where the guard g holds, with I + awp(body,
 * [g]·U) ≤ U there, then I bounds the loop from below.
 *
 * <p>Under any strategy, I is at most what n rounds collect plus the remainder E[[g]·I after n
 * rounds]. The remainders sum to at most U, so they tend to 0. The loop need not end where I is 0,
 * and I may take steps of any size.
 */
final class VanishingRemainder implements LoopRule {
  private static final String NAME = "vanishing remainder";
  private static final String CLAIM = "the invariant, summed over all rounds, is finite on average";

  @Override
  public List<Check> premises(LoopContext loop) {
    List<Check> premises = new ArrayList<>(Inductiveness.fromBelow(NAME, loop));
    UpperEstimate estimate = loop.termination().estimate().allowingDivergence();
    for (Term total :
        loop.proof().hints().remainderBounds(loop.facts(), loop.invariant(), estimate)) {
      Check check = sumsToAtMost(total, loop, estimate);
      if (check.isProved()) {
        premises.add(check);
        return premises;
      }
    }
    premises.add(
        Check.failed(
            NAME,
            CLAIM,
            Finding.of(Code.SIDE_CONDITION, loop.span(), "could not show that " + CLAIM)));
    return premises;
  }

  private static Check sumsToAtMost(Term total, LoopContext loop, UpperEstimate estimate) {
    Quantity bound = Quantity.of(total);
    Quantity later =
        estimate.before(loop.facts().loop().body(), RankingRule.whileRunning(loop.facts(), bound));
    return loop.proof()
        .prover()
        .quick()
        .discharge(
            loop.facts().inside(),
            Obligation.that(bound.isNonNegative().and(loop.invariant().add(later).atMost(bound)))
                .named(NAME, CLAIM)
                .otherwise(Code.SIDE_CONDITION, loop.span(), "could not show that " + CLAIM));
  }
}
