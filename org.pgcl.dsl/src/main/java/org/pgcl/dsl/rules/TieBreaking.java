package org.pgcl.dsl.rules;

import java.util.Optional;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Pick;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * Where waiting is as good as moving, an optimal strategy can wait for ever and score 0. This
 * keeps, of the optimal branches, those that lower a ranking most. Termination is proved
 * afterwards.
 */
final class TieBreaking {
  private TieBreaking() {}

  /** The guards, strengthened inside the loop unless it is shown to end as it is. */
  static Guards towardsTheEnd(ProofContext proof, Statement.Loop loop, Guards guards) {
    if (Check.allProved(new Termination(proof.quick(), guards).almostSurely(loop))) {
      return guards;
    }
    LoopFacts facts = proof.knowledge().of(loop);
    UpperEstimate hurrying =
        UpperEstimate.ofValue(proof, new Semantics(guards, Pick.LEAST, Pick.GREATEST, false));
    Expr written = loop.annotations().ranking();
    Optional<Quantity> ranking =
        written != null
            ? Optional.of(proof.meaning().quantity(written))
            : proof.hints().ranking(facts, hurrying).map(Quantity::of);
    if (ranking.isEmpty()) {
      return guards;
    }
    hurrying.before(loop.body(), RankingRule.whileRunning(facts, ranking.get()));
    return guards.keepingBest(
        Statements.outsideLoops(Statement.Choice.class, loop.body()), Pick.LEAST, hurrying.trace());
  }
}
