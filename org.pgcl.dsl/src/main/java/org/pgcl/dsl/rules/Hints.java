package org.pgcl.dsl.rules;

import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;

/** Guesses that a proof may need. The rules check each one, so a wrong guess does no harm. */
public interface Hints {
  /** A ranking for the loop, under the strategies that {@code estimate} ranges over. */
  Optional<Term> ranking(LoopFacts loop, UpperEstimate estimate);

  List<Term> variants(LoopFacts loop);

  /** Candidates for a bound on the expected sum of the invariant over the loop's rounds. */
  Iterable<Term> remainderBounds(LoopFacts loop, Quantity invariant, UpperEstimate estimate);

  /** Candidates for an invariant that bounds the loop from above, best first. */
  Iterable<Quantity> superinvariants(LoopFacts loop, Quantity post, UpperEstimate estimate);
}
