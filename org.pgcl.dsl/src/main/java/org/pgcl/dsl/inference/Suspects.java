package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.solver.Answer;

/** Initial states from which a bound may well be false. */
public final class Suspects {
  private final ProofContext proof;
  private final Prover prover;
  private final Goal.Bound goal;
  private final Quantity threshold;
  private final Facts initial;

  public Suspects(ProofContext proof, Goal.Bound goal, Quantity threshold) {
    this.proof = proof;
    this.prover = proof.prover().quick();
    this.goal = goal;
    this.threshold = threshold;
    this.initial = proof.knowledge().initial();
  }

  public Formula meetsBound(Quantity value) {
    return goal.side() == Goal.Side.UPPER ? value.atMost(threshold) : threshold.atMost(value);
  }

  /** A constant that no run's worth can beat, from the goal's point of view. */
  public Quantity mostFavourable() {
    return goal.side() == Goal.Side.UPPER ? Quantity.ZERO : greatestWorth();
  }

  private Quantity greatestWorth() {
    Quantity post = proof.meaning().quantity(goal.post());
    Rational high = post.finite().interval().high();
    return high == null || goal.countsCost() || !post.infinite().isFalse()
        ? Quantity.INFINITY
        : Quantity.of(Term.of(high));
  }

  /** A few small states in which the bound says something and a loop has work to do. */
  public List<Valuation> small() {
    Quantity leastFavourable = goal.side() == Goal.Side.UPPER ? greatestWorth() : Quantity.ZERO;
    Facts telling = initial.assume(meetsBound(leastFavourable).not());
    Quantity unfinished =
        unrolled(
            0,
            Quantity.of(Term.ONE),
            Quantity.ZERO,
            Semantics.greatest(new Guards(proof.meaning())));
    Formula loops = unfinished.isZero().not();
    List<Valuation> states = new ArrayList<>();
    for (int size : List.of(1, 3, 10)) {
      Facts narrowed = telling.assume(prover.excludes(telling, loops) ? Formula.TRUE : loops);
      for (Variable variable : prover.variables()) {
        Term value = Term.of(variable);
        Formula near =
            Comparisons.atMost(Term.ZERO, value).and(Comparisons.atMost(value, Term.of(size)));
        if (variable.sort() != Sort.BOOL && !prover.excludes(narrowed, near)) {
          narrowed = narrowed.assume(near);
        }
      }
      for (Variable variable : prover.variables()) {
        Formula large = Comparisons.equal(Term.of(variable), Term.of(size));
        if (size > 1 && !prover.excludes(narrowed, large)) {
          narrowed = narrowed.assume(large);
        }
      }
      if (prover.prove(narrowed, Formula.FALSE) instanceof Answer.Counterexample found
          && states.stream().noneMatch(state -> state.asMap().equals(found.state().asMap()))) {
        states.add(found.state());
      }
    }
    return states;
  }

  /** A state that misses the bound within this many rounds of each loop, if there is one. */
  public List<Valuation> byUnrolling(int rounds) {
    try {
      Semantics semantics = Semantics.of(goal, new Guards(proof.meaning()));
      Quantity value =
          unrolled(rounds, mostFavourable(), proof.meaning().quantity(goal.post()), semantics);
      return prover.prove(initial, meetsBound(value)) instanceof Answer.Counterexample found
          ? List.of(found.state())
          : List.of();
    } catch (LimitExceeded tooLarge) {
      return List.of();
    }
  }

  private Quantity unrolled(int rounds, Quantity rest, Quantity post, Semantics semantics) {
    return new Unrolling(proof.meaning(), semantics, rounds, rest)
        .apply(proof.program().body(), post);
  }
}
