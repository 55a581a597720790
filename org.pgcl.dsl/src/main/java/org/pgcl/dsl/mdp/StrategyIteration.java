package org.pgcl.dsl.mdp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Rational;

/**
 * Solves one cyclic component, given the values of all that it can reach. The maximizer improves a
 * strategy until it cannot, each time against the minimizer's best reply. The result is a fixed
 * point that a strategy attains, and so the least.
 */
final class StrategyIteration {
  private final Game game;
  private final Objective objective;
  private final Values values;
  private final Consumer<Rational> meter;
  private final Set<Integer> members;
  private final Map<Integer, Set<Integer>> predecessors = new HashMap<>();
  private final Map<Integer, Mdp.Action> chosen = new HashMap<>();

  StrategyIteration(
      Game game,
      Objective objective,
      Values values,
      List<Integer> component,
      Consumer<Rational> meter) {
    this.game = game;
    this.meter = meter;
    this.objective = objective;
    this.values = values;
    this.members =
        new LinkedHashSet<>(component.stream().sorted(Collections.reverseOrder()).toList());
    for (int node : members) {
      chosen.put(node, values.best(node, game.actions(node)));
      for (Mdp.Action action : game.actions(node)) {
        action
            .targets()
            .forEach(t -> predecessors.computeIfAbsent(t, key -> new HashSet<>()).add(node));
      }
    }
  }

  void solve() {
    do {
      reply();
    } while (improve(members, true));
  }

  /** Switches the nodes of one player to strictly better actions; whether there were any. */
  private boolean improve(Set<Integer> nodes, boolean maximizer) {
    boolean changed = false;
    for (int node : nodes) {
      if (isMaximizing(node) == maximizer) {
        Mdp.Action best = values.best(node, game.actions(node));
        if (!values.of(best).equals(values.of(node))) {
          chosen.put(node, best);
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean isMaximizing(int node) {
    return objective.maximizes(game.owner(node));
  }

  private Mdp.Action choice(int node) {
    return Objects.requireNonNull(chosen.get(node));
  }

  private List<Mdp.Action> options(int node) {
    return isMaximizing(node) ? List.of(choice(node)) : game.actions(node);
  }

  /** Once the nodes of value 0 are set aside, staying in the component for ever costs infinity. */
  private void reply() {
    Set<Integer> free = nodesOfValueZero();
    Set<Integer> finite = new LinkedHashSet<>(members);
    finite.removeAll(free);
    members.forEach(
        n -> values.set(n, free.contains(n) ? ExtendedRational.ZERO : ExtendedRational.INFINITY));
    boolean shrank = true;
    while (shrank) {
      shrank = finite.retainAll(nodesThatCanLeave(finite));
    }
    do {
      evaluate(finite);
    } while (improve(finite, false));
  }

  private Set<Integer> nodesOfValueZero() {
    Set<Integer> free = new HashSet<>(members);
    IntPredicate worthless = t -> members.contains(t) ? free.contains(t) : values.of(t).isZero();
    Deque<Integer> doubtful = new ArrayDeque<>(members);
    while (!doubtful.isEmpty()) {
      int node = doubtful.pop();
      if (free.contains(node)
          && options(node).stream()
              .noneMatch(
                  a ->
                      objective.cost().apply(a).isZero()
                          && a.targets().stream().allMatch(worthless::test))) {
        free.remove(node);
        doubtful.addAll(predecessors.getOrDefault(node, Set.of()));
      }
    }
    return free;
  }

  /** The candidates that can leave for finite values without risking infinite ones, and how. */
  private Set<Integer> nodesThatCanLeave(Set<Integer> candidates) {
    Interrupted.check();
    Set<Integer> leaving = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(candidates);
    while (!pending.isEmpty()) {
      int node = pending.pop();
      meter.accept(Rational.ZERO);
      for (Mdp.Action action : options(node)) {
        List<Integer> targets = action.targets();
        if (candidates.contains(node)
            && targets.stream().allMatch(t -> candidates.contains(t) || !values.of(t).isInfinite())
            && targets.stream().anyMatch(t -> !candidates.contains(t) || leaving.contains(t))
            && leaving.add(node)) {
          chosen.put(node, action);
          pending.addAll(predecessors.getOrDefault(node, Set.of()));
        }
      }
    }
    return leaving;
  }

  private void evaluate(Set<Integer> nodes) {
    LinearSystem system = new LinearSystem(new ArrayList<>(nodes), meter);
    for (int node : nodes) {
      Mdp.Action action = choice(node);
      system.addConstant(node, objective.cost().apply(action));
      for (int i = 0; i < action.targets().size(); i++) {
        int target = action.targets().get(i);
        Rational probability = action.probabilities().get(i);
        if (nodes.contains(target)) {
          system.addWeight(node, target, probability);
        } else {
          system.addConstant(node, probability.multiply(values.of(target).finite()));
        }
      }
    }
    system.solve().forEach((node, value) -> values.set(node, ExtendedRational.of(value)));
  }
}
