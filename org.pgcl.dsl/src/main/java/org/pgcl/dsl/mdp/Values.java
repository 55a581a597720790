package org.pgcl.dsl.mdp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Rational;

/** The exact value of every node: the least fixed point, found one component at a time. */
public final class Values {
  private final Game game;
  private final Objective objective;
  private final Consumer<Rational> meter;
  private final ExtendedRational[] values;

  private Values(Game game, Objective objective, Consumer<Rational> meter) {
    this.game = game;
    this.meter = meter;
    this.objective = objective;
    this.values = new ExtendedRational[game.size()];
    Arrays.fill(values, ExtendedRational.ZERO);
  }

  public static Values of(Game game, Objective objective) {
    return of(game, objective, number -> {});
  }

  /** Shows the numbers on the way to {@code meter}, which may end the work by throwing. */
  public static Values of(Game game, Objective objective, Consumer<Rational> meter) {
    Values values = new Values(game, objective, meter);
    Components components = Components.of(game);
    for (int number = 0; number < components.count(); number++) {
      values.solve(Arrays.stream(components.members(number)).boxed().toList());
    }
    return values;
  }

  private void solve(List<Integer> component) {
    Interrupted.check();
    int node = component.get(0);
    List<Mdp.Action> actions = game.actions(node);
    if (actions.isEmpty()) {
      values[node] = objective.terminal().apply(node);
    } else if (component.size() == 1
        && actions.stream().noneMatch(a -> a.targets().contains(node))) {
      values[node] = of(best(node, actions));
    } else {
      new StrategyIteration(game, objective, this, component, meter).solve();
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
      meter.accept(sum.finite());
    }
    return sum;
  }

  /** The first of these actions that the node's owner likes most. */
  Mdp.Action best(int node, List<Mdp.Action> actions) {
    Mdp.Action best = actions.get(0);
    int direction = objective.maximizes(game.owner(node)) ? 1 : -1;
    for (Mdp.Action action : actions.subList(1, actions.size())) {
      best = direction * of(action).compareTo(of(best)) > 0 ? action : best;
    }
    return best;
  }

  void set(int node, ExtendedRational value) {
    values[node] = value;
  }
}
