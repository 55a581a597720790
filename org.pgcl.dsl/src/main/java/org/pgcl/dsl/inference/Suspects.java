package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Worth;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.rules.UpperEstimate;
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

  /**
   * States in which the bound says something and a loop has work to do. For each size, the
   * variables are as close to it as they can be: all of them, or only those that the program leaves
   * alone.
   */
  public List<Valuation> ofSizes(List<Integer> sizes) {
    Facts telling = prefer(initial, meetsBound(Worth.leastFavourable(goal, proof.meaning())).not());
    Facts busy = prefer(telling, chanceToLoop().isZero().not());
    Set<Variable> assigned = Statements.assigned(proof.program().body());
    Map<Object, Valuation> states = new LinkedHashMap<>();
    for (int size : sizes) {
      for (boolean all : List.of(false, true)) {
        Facts narrowed = busy;
        for (Variable variable : prover.variables()) {
          narrowed = near(narrowed, variable, all || !assigned.contains(variable) ? size : 0, size);
        }
        stateOf(narrowed).ifPresent(state -> states.putIfAbsent(state.asMap(), state));
      }
    }
    return List.copyOf(states.values());
  }

  private Facts near(Facts facts, Variable variable, int wanted, int size) {
    Term value = Term.of(variable);
    Rational fraction = wanted == size ? Rational.of(1, size + 1L) : Rational.of(size, size + 1L);
    List<Formula> wishes =
        List.of(
            Comparisons.equal(value, Term.of(wanted)),
            Comparisons.equal(value, Term.of(size)),
            Comparisons.equal(value, Term.of(fraction)),
            Comparisons.equal(value, Term.ONE),
            Comparisons.atMost(Cases.abs(value), Term.of(size)));
    return wishes.stream()
        .filter(wish -> !prover.excludes(facts, wish))
        .findFirst()
        .map(facts::assume)
        .orElse(facts);
  }

  private Facts prefer(Facts facts, Formula wish) {
    return prover.excludes(facts, wish) ? facts : facts.assume(wish);
  }

  /** A state that misses the bound within this many rounds of each loop, if there is one. */
  public List<Valuation> byUnrolling(int rounds) {
    try {
      Quantity value =
          new Unrolling(
                  proof.meaning(),
                  Semantics.of(goal, proof.writtenGuards()),
                  rounds,
                  Worth.mostFavourable(goal, proof.meaning()))
              .apply(proof.program().body(), proof.meaning().quantity(goal.post()));
      return stateOf(initial.assume(meetsBound(value).not())).stream().toList();
    } catch (LimitExceeded tooLarge) {
      return List.of();
    }
  }

  /** States inside loops, above all where a round makes no headway; some may be initial ones. */
  public List<Valuation> stuck() {
    List<Valuation> states = new ArrayList<>();
    for (Statement.Loop statement : Statements.all(Statement.Loop.class, proof.program().body())) {
      LoopFacts loop = proof.knowledge().of(statement);
      UpperEstimate estimate =
          UpperEstimate.ofValue(proof, Semantics.greatest(proof.writtenGuards()));
      for (Term slack :
          Statements.all(Statement.Loop.class, statement).size() == 1
              ? Slacks.of(loop)
              : List.<Term>of()) {
        Quantity next = estimate.before(statement.body(), Quantity.of(Cases.abs(slack)));
        stateOf(loop.inside().assume(next.equalTo(Quantity.of(slack)))).ifPresent(states::add);
      }
      stateOf(loop.inside()).ifPresent(states::add);
    }
    return states;
  }

  private Quantity chanceToLoop() {
    return new Unrolling(
            proof.meaning(), Semantics.greatest(proof.writtenGuards()), 0, Quantity.of(Term.ONE))
        .apply(proof.program().body(), Quantity.ZERO);
  }

  private Optional<Valuation> stateOf(Facts facts) {
    if (!(prover.prove(facts, Formula.FALSE) instanceof Answer.Counterexample found)) {
      return Optional.empty();
    }
    Map<Variable, Rational> values = new HashMap<>();
    prover.variables().forEach(variable -> values.put(variable, found.state().value(variable)));
    return Optional.of(new Valuation(values));
  }
}
