package org.pgcl.dsl.mdp;

import java.util.Arrays;
import java.util.List;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Interrupted;

/** The exact value of every node: the least fixed point, found one component at a time. */
public final class Values {
  private final Mdp mdp;
  private final Objective objective;
  private final ExtendedRational[] values;

  private Values(Mdp mdp, Objective objective) {
    this.mdp = mdp;
    this.objective = objective;
    this.values = new ExtendedRational[mdp.size()];
    Arrays.fill(values, ExtendedRational.ZERO);
  }

  public static Values of(Mdp mdp, Objective objective) {
    Values values = new Values(mdp, objective);
    Components.of(mdp).forEach(values::solve);
    return values;
  }

  private void solve(List<Integer> component) {
    Interrupted.check();
    int node = component.get(0);
    List<Mdp.Action> actions = mdp.actions(node);
    if (actions.isEmpty()) {
      values[node] = objective.terminal().apply(node);
    } else if (component.size() == 1
        && actions.stream().noneMatch(a -> a.targets().contains(node))) {
      values[node] = of(best(node, actions));
    } else {
      new StrategyIteration(mdp, objective, this, component).solve();
    }
  }

  public ExtendedRational of(int node) {
    return values[node];
  }

  public ExtendedRational of(Mdp.Action action) {
    ExtendedRational sum = ExtendedRational.of(objective.cost().apply(action));
    for (int i = 0; i < action.targets().size(); i++) {
      sum =
          sum.add(
              ExtendedRational.of(action.probabilities().get(i))
                  .multiply(values[action.targets().get(i)]));
    }
    return sum;
  }

  /** The first of these actions that the node's owner likes most. */
  Mdp.Action best(int node, List<Mdp.Action> actions) {
    Mdp.Action best = actions.get(0);
    int direction = objective.maximizes(mdp.owner(node)) ? 1 : -1;
    for (Mdp.Action action : actions.subList(1, actions.size())) {
      best = direction * of(action).compareTo(of(best)) > 0 ? action : best;
    }
    return best;
  }

  void set(int node, ExtendedRational value) {
    values[node] = value;
  }
}
