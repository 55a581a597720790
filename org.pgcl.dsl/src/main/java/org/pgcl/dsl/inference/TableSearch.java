package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.calculus.Worth;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.Configuration;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.mdp.Values;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.solver.Answer;

/** Where few states can be reached, their exact values are an invariant. */
public final class TableSearch {
  private static final int MOST_STARTS = 64;

  private final ProofContext proof;
  private final Goal.Bound goal;
  private final LiveVariables live;
  private final Quantity elsewhere;

  public TableSearch(ProofContext proof, Goal.Bound goal) {
    this.proof = proof;
    this.goal = goal;
    this.live = new LiveVariables(proof.program());
    this.elsewhere = Worth.leastFavourable(goal, proof.meaning());
  }

  public Optional<List<Proposal>> find(int mostTransitions) {
    List<Valuation> starts = starts();
    if (starts.isEmpty()) {
      return Optional.empty();
    }
    try {
      Mdp mdp = new Mdp(new ControlFlow(proof.program()));
      starts.forEach(start -> mdp.start(mdp.flow().state(start::value)));
      mdp.explore(mostTransitions);
      return mdp.isComplete()
          ? Optional.of(proposals(mdp, Measure.of(goal).on(mdp, ExtendedRational.ZERO)))
          : Optional.empty();
    } catch (Evaluator.Undefined | LimitExceeded unusable) {
      return Optional.empty();
    }
  }

  /** All initial states of which the goal says something, up to dead variables; none if many. */
  private List<Valuation> starts() {
    Facts open = proof.knowledge().initial();
    if (goal.threshold() != null) {
      Suspects suspects = new Suspects(proof, goal, proof.meaning().quantity(goal.threshold()));
      open = open.assume(suspects.meetsBound(elsewhere).not());
    }
    List<Valuation> starts = new ArrayList<>();
    while (starts.size() <= MOST_STARTS) {
      Answer answer = proof.prover().quick().prove(open, Formula.FALSE);
      if (!(answer instanceof Answer.Counterexample found)) {
        return answer.isProved() ? starts : List.of();
      }
      starts.add(found.state());
      open =
          open.assume(
              Formula.all(live.atStart().stream().map(v -> has(v, found.state().value(v))).toList())
                  .not());
    }
    return List.of();
  }

  private static Formula has(Variable variable, Rational value) {
    return Comparisons.equal(Term.of(variable), Term.of(value));
  }

  private List<Proposal> proposals(Mdp mdp, Values values) {
    IdentityHashMap<Statement, List<Integer>> running = new IdentityHashMap<>();
    for (int node = 0; node < mdp.size(); node++) {
      Configuration configuration = mdp.configuration(node);
      if (!mdp.isFinal(node)
          && mdp.flow().place(configuration.place()).statement() instanceof Statement.Loop loop
          && mdp.flow().evaluator(configuration.state()).holds(loop.guard())) {
        running.computeIfAbsent(loop, key -> new ArrayList<>()).add(node);
      }
    }
    IdentityHashMap<Statement.Loop, Quantity> tables = new IdentityHashMap<>();
    Transformer transformer =
        new Transformer(
            proof.meaning(),
            Semantics.of(goal, proof.writtenGuards()),
            (loop, post) ->
                Quantity.ite(
                    proof.meaning().formula(loop.guard()),
                    Objects.requireNonNull(tables.get(loop)),
                    post));
    List<Statement.Loop> loops = Statements.all(Statement.Loop.class, proof.program().body());
    for (Statement.Loop loop : loops) {
      tables.put(
          loop, table(mdp, values, running.getOrDefault(loop, List.of()), live.atHead(loop)));
    }
    transformer.apply(proof.program().body(), proof.meaning().quantity(goal.post()));
    List<Proposal> proposals = new ArrayList<>();
    for (Statement.Loop loop : loops) {
      // Outer loops come first, so this gives each inner one its post in time.
      transformer.apply(loop.body(), transformer.trace().before(loop));
      proposals.add(
          new Proposal(
              loop, Objects.requireNonNull(tables.get(loop)), transformer.trace().after(loop), 1));
    }
    return proposals;
  }

  /** A decision tree that tests one variable after another. */
  private Quantity table(Mdp mdp, Values values, List<Integer> nodes, List<Variable> keys) {
    if (nodes.isEmpty()) {
      return elsewhere;
    }
    if (keys.isEmpty()) {
      ExtendedRational value = values.of(nodes.get(0));
      return value.isInfinite() ? Quantity.INFINITY : Quantity.of(Term.of(value.finite()));
    }
    Variable key = keys.get(0);
    SortedMap<Rational, List<Integer>> groups = new TreeMap<>(Comparator.reverseOrder());
    for (int node : nodes) {
      groups
          .computeIfAbsent(
              mdp.configuration(node).state().get(mdp.flow().slot(key)), v -> new ArrayList<>())
          .add(node);
    }
    Quantity tree = elsewhere;
    for (Map.Entry<Rational, List<Integer>> group : groups.entrySet()) {
      tree =
          Quantity.ite(
              has(key, group.getKey()),
              table(mdp, values, group.getValue(), keys.subList(1, keys.size())),
              tree);
    }
    return tree;
  }
}
