package org.pgcl.dsl.rules;

import java.util.function.UnaryOperator;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Trace;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Statement;

/**
 * Bounds a true expectation from above, for the posts that side conditions speak of. The user's
 * invariants are about another post, so each loop gets a guessed one that passes Park induction, or
 * else infinity.
 *
 * <p>Posts must not be negative. Unless rounds are counted, the loops on the way must terminate
 * almost surely, which every caller proves separately.
 */
public final class UpperEstimate {
  private final ProofContext proof;
  private final Semantics semantics;
  private final boolean countsRounds;
  private final Transformer transformer;

  private UpperEstimate(ProofContext proof, Semantics semantics, boolean countsRounds) {
    this.proof = proof;
    this.semantics = semantics;
    this.countsRounds = countsRounds;
    this.transformer = new Transformer(proof.meaning(), semantics, this::beforeLoop);
  }

  public static UpperEstimate ofValue(ProofContext proof, Semantics semantics) {
    return new UpperEstimate(proof, semantics, false);
  }

  /** The estimate that adds 1 for each round of any loop. */
  static UpperEstimate ofRuntime(ProofContext proof, Semantics semantics) {
    return new UpperEstimate(proof, semantics, true);
  }

  public ProofContext proof() {
    return proof;
  }

  public Semantics semantics() {
    return semantics;
  }

  public boolean countsRounds() {
    return countsRounds;
  }

  Trace trace() {
    return transformer.trace();
  }

  public Quantity before(Statement statement, Quantity post) {
    return transformer.apply(statement, post);
  }

  /** The estimate over one round, for a post that refers to what {@code watched} was before it. */
  Quantity overRound(LoopFacts loop, Term watched, UnaryOperator<Term> post) {
    Variable earlier = Variable.symbol("earlier", 0, watched.isIntegral() ? Sort.INT : Sort.REAL);
    Quantity value = before(loop.loop().body(), Quantity.of(post.apply(Term.of(earlier))));
    return Substitution.of(earlier, watched).apply(value);
  }

  private Quantity beforeLoop(Statement.Loop statement, Quantity post) {
    LoopFacts loop = proof.knowledge().of(statement);
    if (!countsRounds && !post.mentionsAny(loop.assigned())) {
      return post;
    }
    for (Quantity guess : proof.hints().superinvariants(loop, post, this)) {
      if (isSuperinvariant(loop, guess, post)) {
        return guess;
      }
    }
    return Quantity.INFINITY;
  }

  private boolean isSuperinvariant(LoopFacts loop, Quantity guess, Quantity post) {
    Prover prover = proof.prover().quick();
    if (!prover.prove(loop.head(), guess.isNonNegative()).isProved()
        || !prover.prove(loop.exit(), post.atMost(guess)).isProved()) {
      return false;
    }
    Quantity price = Quantity.of(countsRounds ? Term.ONE : Term.ZERO);
    Quantity afterRound = price.add(before(loop.loop().body(), guess));
    return prover.prove(loop.inside(), afterRound.atMost(guess)).isProved();
  }
}
