package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Pick;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.ProofContext;

/**
 * Where the best branch depends on parameters, no single formula is the value. Always taking the
 * first branch may have one, and so may always taking the second; the better of them is a bound.
 */
public final class FixedStrategies {
  private static final int MOST_BRANCHES = 6;

  private FixedStrategies() {}

  public static Optional<List<Proposal>> find(
      ProofContext proof, Goal.Bound goal, Allowance allowance) {
    List<Statement.Choice> choices = Statements.all(Statement.Choice.class, proof.program().body());
    Semantics semantics = Semantics.of(goal, proof.writtenGuards());
    boolean parametric =
        Statements.all(Statement.Loop.class, proof.program().body()).stream()
            .map(proof.knowledge()::of)
            .anyMatch(loop -> hasParameters(proof, loop, semantics));
    int branches = choices.stream().mapToInt(choice -> choice.branches().size()).max().orElse(0);
    List<List<Proposal>> found = new ArrayList<>();
    for (int branch = 0; parametric && branch < Math.min(branches, MOST_BRANCHES); branch++) {
      new TemplateSearch(proof, goal, preferring(branch, choices, semantics.guards()))
          .find(new Shape(Shape.Cut.NONE, 0, 1), TemplateSearch.Aim.EXACT, allowance)
          .ifPresent(found::add);
    }
    return found.size() < 2
        ? Optional.empty()
        : found.stream().reduce((a, b) -> better(semantics.controller(), a, b));
  }

  /** Whether a probability or a step depends on a variable that the loop leaves alone. */
  private static boolean hasParameters(ProofContext proof, LoopFacts loop, Semantics semantics) {
    Relevance relevance = new Relevance(proof.meaning(), loop, semantics.guards());
    return !relevance.parameters().isEmpty()
        || !loop.assigned().containsAll(relevance.priced())
        || !loop.assigned().containsAll(relevance.readFor(loop.assigned()));
  }

  private static Guards preferring(int branch, List<Statement.Choice> choices, Guards guards) {
    IdentityHashMap<Statement, Quantity> preferred = new IdentityHashMap<>();
    for (Statement.Choice choice : choices) {
      preferred.put(
          choice.branches().get(Math.min(branch, choice.branches().size() - 1)).body(),
          Quantity.INFINITY);
    }
    return guards.keepingBest(
        choices, Pick.GREATEST, body -> preferred.getOrDefault(body, Quantity.ZERO));
  }

  private static List<Proposal> better(Pick pick, List<Proposal> first, List<Proposal> second) {
    List<Proposal> combined = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      Proposal one = first.get(i);
      Proposal other = second.get(i);
      combined.add(
          new Proposal(
              one.loop(),
              pick.of(List.of(one.running(), other.running())),
              pick.of(List.of(one.onExit(), other.onExit())),
              1));
    }
    return combined;
  }
}
