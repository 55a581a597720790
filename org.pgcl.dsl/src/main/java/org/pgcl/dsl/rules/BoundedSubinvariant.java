package org.pgcl.dsl.rules;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;

/**
 * If I ≤ Φ(I), I is bounded, and the loop terminates almost surely under every strategy, then I
 * bounds the loop from below.
 *
 * <p>The theorem also wants a bounded post. It is applied to the post that equals I, which the real
 * one is at least.
 */
final class BoundedSubinvariant implements LoopRule {
  private static final String NAME = "bounded subinvariant";

  static boolean appliesTo(LoopContext loop) {
    Facts head = loop.facts().head();
    return loop.proof().prover().quick().prove(head, loop.invariant().infinite().not()).isProved()
        && loop.boundedness().holds(loop.invariant().finite(), head);
  }

  @Override
  public List<Check> premises(LoopContext loop) {
    List<Check> premises = new ArrayList<>(Inductiveness.fromBelow(NAME, loop));
    String claim = "the invariant is bounded";
    premises.add(
        appliesTo(loop)
            ? Check.proved(NAME, claim, loop.span())
            : Check.failed(
                NAME,
                claim,
                Finding.of(Code.SIDE_CONDITION, loop.span(), "could not show that " + claim)));
    premises.addAll(loop.termination().almostSurely(loop.facts().loop()));
    return premises;
  }
}
