package org.pgcl.dsl.inference;

import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.KInduction;
import org.pgcl.dsl.rules.ProofContext;

/** Tries the threshold itself as the invariant of a program's only loop, by k-induction. */
public final class InductionSearch {
  private static final int MOST_NODES = 60_000;

  private final ProofContext proof;
  private final Goal.Bound goal;
  private final LoopFacts loop;
  private final Transformer transformer;
  private final Quantity threshold;
  private final Quantity post;
  private Quantity sharpened;
  private int depth;

  private InductionSearch(
      ProofContext proof, Goal.Bound goal, Statement.Loop statement, Quantity threshold) {
    this.proof = proof;
    this.goal = goal;
    this.loop = proof.knowledge().of(statement);
    this.threshold = threshold;
    this.transformer =
        new Transformer(
            proof.meaning(), Semantics.of(goal, proof.writtenGuards()), (only, after) -> threshold);
    transformer.apply(proof.program().body(), proof.meaning().quantity(goal.post()));
    this.post = transformer.trace().after(statement);
    this.sharpened = invariant();
  }

  public static Optional<InductionSearch> of(ProofContext proof, Goal.Bound goal) {
    List<Statement.Loop> loops = Statements.all(Statement.Loop.class, proof.program().body());
    return loops.size() != 1 || goal.threshold() == null
        ? Optional.empty()
        : Optional.of(
            new InductionSearch(
                proof, goal, loops.get(0), proof.meaning().quantity(goal.threshold())));
  }

  private Quantity invariant() {
    return Quantity.ite(loop.guard(), threshold, post);
  }

  /** Goes on from the depth reached before. */
  public Optional<List<Proposal>> find(Allowance allowance) {
    while (allowance.permits(depth) && sharpened.finite().descendants().size() < MOST_NODES) {
      depth++;
      Quantity next = transformer.apply(loop.loop().body(), sharpened);
      Formula inductive =
          goal.side() == Goal.Side.UPPER ? next.atMost(threshold) : threshold.atMost(next);
      if (proof.prover().prove(loop.inside(), inductive).isProved()) {
        // A strategy from the sharpened invariant need not pass k-induction on the original one.
        return Optional.of(
            List.of(
                goal.synthesizes()
                    ? new Proposal(loop.loop(), sharpened, post, 1)
                    : new Proposal(loop.loop(), threshold, post, depth)));
      }
      sharpened =
          KInduction.step(transformer, goal.side(), loop.loop(), invariant(), sharpened, post);
    }
    return Optional.empty();
  }
}
