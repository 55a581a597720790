package org.pgcl.dsl.rules;

import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Span;

/**
 * One loop as a rule sees it.
 *
 * @param span of the written invariant
 * @param written the invariant as written
 * @param invariant what stands in for the loop: the written one, sharpened by k-induction
 * @param afterRound T*(body, invariant)
 * @param post T* of what follows the loop
 * @param termination about the strategies that the goal ranges over
 */
record LoopContext(
    ProofContext proof,
    LoopFacts facts,
    Span span,
    Quantity written,
    Quantity invariant,
    Quantity afterRound,
    Quantity post,
    Termination termination) {

  Check requireInside(Obligation obligation) {
    return proof.prover().discharge(facts.inside(), obligation);
  }

  Check requireOnExit(Obligation obligation) {
    return proof.prover().discharge(facts.exit(), obligation);
  }

  Check requireAtHead(Obligation obligation) {
    return proof.prover().discharge(facts.head(), obligation);
  }

  Boundedness boundedness() {
    return new Boundedness(proof, facts);
  }
}
