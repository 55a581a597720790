package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.ProofContext;

/**
 * Turns the guards of a proof into ones to print, equivalent wherever the choice can be reached.
 */
public final class Synthesizer {
  private final ProofContext proof;
  private final Prover prover;
  private final Phrasing phrasing;
  private final Guards strategy;

  /** By a guard and all that the solver is told about its place. */
  private final Map<List<Node>, Formula> shortened = new HashMap<>();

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
    Place place = new Place(proof.knowledge().before(choice));
    List<Formula> earlier = new ArrayList<>();
    for (int i = 0; i < choice.branches().size(); i++) {
      Formula written = proof.meaning().formula(choice.branches().get(i).guard());
      Formula optimal = strategy.of(choice).get(i);
      Formula guard = place.keeps(written, optimal) ? written : place.shorten(optimal);
      Formula taken = Formula.any(earlier);
      earlier.add(guard);
      if (deterministic && !place.keeps(guard, taken.not())) {
        guard = place.shorten(guard.and(taken.not()));
      }
      if (!guard.equals(written)) {
        changed.put(i, phrasing.of(guard, place.facts));
      }
    }
    return changed;
  }

  /** What the guards of one choice have in common. */
  private final class Place {
    private final Facts facts;
    private final Map<Set<Variable>, Samples> samples = new HashMap<>();

    Place(Facts facts) {
      this.facts = facts;
    }

    /** Whether adding the restriction would leave the guard as it is. */
    boolean keeps(Formula guard, Formula restriction) {
      Formula claim = guard.implies(restriction);
      Samples seen = samplesFor(claim);
      if (Shortening.isSlowToSolve(claim)) {
        seen.addRandomOnes(() -> RandomStates.of(facts, claim, prover));
      }
      return !seen.contradict(claim) && prover.knows(facts, claim);
    }

    Formula shorten(Formula guard) {
      Formula context = facts.constraintsOn(facts.symbolsOf(guard), Prover.RECENT_FACTS);
      List<Node> task = new ArrayList<>(List.of(guard, context));
      guard.variables().forEach(variable -> task.add(facts.valueOf(variable)));
      return shortened.computeIfAbsent(
          task, key -> Shortening.of(guard, facts, samplesFor(guard), prover, phrasing));
    }

    /** A sample fits only the facts that bear on the variables for which it was drawn. */
    private Samples samplesFor(Formula formula) {
      return samples.computeIfAbsent(formula.variables(), variables -> new Samples());
    }
  }
}
