package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.ProofContext;

/**
 * Turns the guards of a proof into ones to print, equivalent wherever the choice can be reached.
 */
public final class Synthesizer {
  /** A guard, and all that the solver is told about its place. */
  private record Task(Formula guard, List<Term> values, Formula context) {}

  private final ProofContext proof;
  private final Prover prover;
  private final Phrasing phrasing;
  private final Guards strategy;
  private final Map<Task, Formula> shortened = new HashMap<>();

  public Synthesizer(ProofContext proof, Guards strategy, Phrasing phrasing) {
    this.proof = proof;
    this.prover = proof.prover().quick();
    this.phrasing = phrasing;
    this.strategy = strategy;
  }

  /**
   * The guards that change, by branch number.
   *
   * @param deterministic whether to allow only the first of the optimal branches
   */
  public SortedMap<Integer, Expr> resolve(Statement.Choice choice, boolean deterministic) {
    SortedMap<Integer, Expr> changed = new TreeMap<>();
    if (choice.owner() != Statement.Owner.CONTROLLER) {
      return changed;
    }
    Facts facts = proof.knowledge().before(choice);
    List<Formula> earlier = new ArrayList<>();
    for (int i = 0; i < choice.branches().size(); i++) {
      Formula written = proof.meaning().formula(choice.branches().get(i).guard());
      Formula optimal = strategy.of(choice).get(i);
      Formula guard = keeps(facts, written, optimal) ? written : shorten(optimal, facts);
      Formula taken = Formula.any(earlier);
      earlier.add(guard);
      if (deterministic && !keeps(facts, guard, taken.not())) {
        guard = shorten(guard.and(taken.not()), facts);
      }
      if (!guard.equals(written)) {
        changed.put(i, phrasing.of(guard, facts));
      }
    }
    return changed;
  }

  /** Whether adding the restriction would leave the guard as it is. */
  private boolean keeps(Facts facts, Formula guard, Formula restriction) {
    return prover.knows(facts, guard.implies(restriction));
  }

  private Formula shorten(Formula guard, Facts facts) {
    List<Term> values = guard.variables().stream().map(facts::valueOf).toList();
    Task task =
        new Task(guard, values, facts.constraintsOn(facts.symbolsOf(guard), Prover.RECENT_FACTS));
    return shortened.computeIfAbsent(task, key -> Shortening.of(guard, facts, prover, phrasing));
  }
}
