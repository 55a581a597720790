package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.solver.Answer;
import org.pgcl.dsl.solver.Effort;

/**
 * Counterexample-guided search for unknown coefficients: fit them to the states seen so far, ask
 * for a state in which they fail, and repeat.
 */
final class CoefficientSearch {
  /** Small coefficients are tried first: they read better, and there are few of them. */
  private static final List<Long> SIZES = List.of(8L, 200L, 100_000L);

  /** A wrong slope shows most clearly far from the origin. */
  private static final Term FAR = Term.of(1_000_000_000L);

  private final Prover prover;
  private final List<Variable> unknowns;
  private final List<Demand> demands;
  private final List<Formula> lessons = new ArrayList<>();
  private int size;

  CoefficientSearch(Prover prover, List<Variable> unknowns, List<Demand> demands) {
    this.prover = prover;
    this.unknowns = unknowns;
    this.demands = demands;
  }

  Optional<Valuation> solve(int mostRounds) {
    Optional<Valuation> candidate = Optional.of(restrict(new Valuation(Map.of()), unknowns));
    for (int round = 0; round < mostRounds && candidate.isPresent(); round++) {
      int known = lessons.size();
      boolean allProved = true;
      for (Demand demand : demands) {
        allProved &= challenge(demand, candidate.get());
      }
      if (allProved) {
        return candidate;
      }
      candidate = lessons.size() > known ? fit() : Optional.empty();
    }
    return Optional.empty();
  }

  /** Whether the candidate meets the demand; if not, learns from where it fails. */
  private boolean challenge(Demand demand, Valuation candidate) {
    Formula claim = candidate.asSubstitution().apply(demand.condition());
    Answer answer = prover.prove(demand.facts(), claim);
    if (learn(demand, answer)) {
      List<Formula> near = new ArrayList<>();
      for (Variable variable : claim.variables()) {
        near.add(Comparisons.less(Term.of(variable), FAR));
        near.add(Comparisons.less(FAR.negate(), Term.of(variable)));
      }
      learn(demand, prover.prove(demand.facts(), claim.or(Formula.all(near))));
    }
    return answer.isProved();
  }

  private boolean learn(Demand demand, Answer answer) {
    if (answer instanceof Answer.Counterexample found) {
      lessons.add(
          restrict(found.state(), prover.variables()).asSubstitution().apply(demand.condition()));
      return true;
    }
    return false;
  }

  private Optional<Valuation> fit() {
    while (size <= SIZES.size()) {
      List<Formula> constraints = new ArrayList<>(lessons);
      for (Variable unknown : unknowns) {
        if (size < SIZES.size() && unknown.sort() == Sort.INT) {
          constraints.add(Comparisons.atMost(Term.of(unknown), Term.of(SIZES.get(size))));
          constraints.add(Comparisons.atMost(Term.of(-SIZES.get(size)), Term.of(unknown)));
        }
      }
      if (prover.solver().prove(Formula.all(constraints).not(), Effort.QUICK)
          instanceof Answer.Counterexample found) {
        return Optional.of(restrict(found.state(), unknowns));
      }
      size++;
    }
    return Optional.empty();
  }

  private static Valuation restrict(Valuation values, List<Variable> variables) {
    Map<Variable, Rational> restricted = new HashMap<>();
    variables.forEach(variable -> restricted.put(variable, values.value(variable)));
    return new Valuation(restricted);
  }
}
