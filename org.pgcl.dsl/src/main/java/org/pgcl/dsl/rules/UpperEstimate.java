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
 * <p>Posts must not be negative where the statement ends.
 */
public final class UpperEstimate {
  /** What is estimated, and on what condition. */
  private enum Mode {
    /** Only if the loops on the way terminate almost surely, which the caller proves. */
    VALUE_OF_ENDING_LOOPS,
    VALUE,
    RUNTIME
  }

  private final ProofContext proof;
  private final Semantics semantics;
  private final Mode mode;
  private final Transformer transformer;

  private UpperEstimate(ProofContext proof, Semantics semantics, Mode mode) {
    this.proof = proof;
    this.semantics = semantics;
    this.mode = mode;
    this.transformer = new Transformer(proof.meaning(), semantics, this::beforeLoop);
  }

  /** For statements whose loops terminate almost surely. */
  public static UpperEstimate ofValue(ProofContext proof, Semantics semantics) {
    return new UpperEstimate(proof, semantics, Mode.VALUE_OF_ENDING_LOOPS);
  }

  /** The estimate that adds 1 for each round of any loop. */
  static UpperEstimate ofRuntime(ProofContext proof, Semantics semantics) {
    return new UpperEstimate(proof, semantics, Mode.RUNTIME);
  }

  UpperEstimate allowingDivergence() {
    return new UpperEstimate(proof, semantics, Mode.VALUE);
  }

  public ProofContext proof() {
    return proof;
  }

  public Semantics semantics() {
    return semantics;
  }

  public boolean countsRounds() {
    return mode == Mode.RUNTIME;
  }

  Trace trace() {
    return transformer.trace();
  }

  public Quantity before(Statement statement, Quantity post) {
    return transformer.apply(statement, post);
  }

  /** The estimate over one round, for a post that refers to what {@code watched} was before it. */
  Quantity overRound(LoopFacts loop, Term watched, UnaryOperator<Term> post) {
    Variable earlier = earlier(watched);
    Quantity value = before(loop.loop().body(), Quantity.of(post.apply(Term.of(earlier))));
    return Substitution.of(earlier, watched).apply(value);
  }

  static Variable earlier(Term watched) {
    return Variable.symbol("earlier", 0, watched.isIntegral() ? Sort.INT : Sort.REAL);
  }

  private Quantity beforeLoop(Statement.Loop statement, Quantity post) {
    LoopFacts loop = proof.knowledge().of(statement);
    if (!countsRounds() && !post.mentionsAny(loop.assigned())) {
      // Where the loop never ends, nothing says that the post is not negative.
      return mode == Mode.VALUE ? post.max(Quantity.ZERO) : post;
    }
    for (Quantity guess : proof.hints().superinvariants(loop, post, this)) {
      if (isSuperinvariant(loop, guess, post)) {
        // Φ of an upper bound is one too, and shows what at least one round does to the post.
        return guess.equals(post) ? transformer.unfold(statement, guess, post) : guess;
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
    Quantity price = Quantity.of(countsRounds() ? Term.ONE : Term.ZERO);
    Quantity afterRound = price.add(before(loop.loop().body(), guess));
    return prover.prove(loop.inside(), afterRound.atMost(guess)).isProved();
  }
}
