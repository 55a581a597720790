package org.pgcl.dsl.value;

import java.util.BitSet;
import org.pgcl.dsl.mdp.Components;

/** Certified bounds in doubles on the value of every node, found one component at a time. */
final class Intervals {
  /** Exits whose bounds are this close give the same estimates from both sides. */
  private static final double CLOSE = 1 + 1e-8;

  final double[] low;
  final double[] high;

  private final Arena arena;
  private final Graph graph;
  private final boolean guesses;

  /**
   * Solves the game.
   *
   * @param beyond the most that an unexplored node can be worth
   * @param guesses whether to try policy iteration before sweeps
   */
  Intervals(Arena arena, Components components, double beyond, boolean guesses) {
    this.arena = arena;
    this.graph = arena.graph;
    this.guesses = guesses;
    this.low = new double[graph.size()];
    this.high = new double[graph.size()];
    long cyclicNodes = 0;
    for (int number = 0; number < components.count(); number++) {
      int size = components.members(number).length;
      cyclicNodes += size > 1 ? size : 0;
    }
    for (int number = 0; number < components.count(); number++) {
      int[] nodes = components.members(number);
      if (nodes.length == 1) {
        low[nodes[0]] = solveAlone(nodes[0], Rounding.DOWN, low, 0);
        high[nodes[0]] = solveAlone(nodes[0], Rounding.UP, high, beyond);
        arena.budget.spend(graph.edges(nodes[0]));
      } else {
        try (Region region = new Region(arena, nodes, nodes.length / (double) cyclicNodes)) {
          solve(region);
        }
        cyclicNodes -= nodes.length;
      }
    }
  }

  private double solveAlone(int node, Rounding rounding, double[] values, double unexplored) {
    if (graph.actions(node) == 0) {
      return graph.isUnexplored(node)
          ? unexplored
          : rounding.of(graph.constants)[graph.reward[node]];
    }
    boolean maximizes = arena.maximizes(node);
    double best = maximizes ? 0 : Double.POSITIVE_INFINITY;
    for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
      double worth = rounding.worthRepeated(graph, action, node, values);
      best = maximizes ? Math.max(best, worth) : Math.min(best, worth);
    }
    return best;
  }

  private void solve(Region region) {
    Budget budget = region.budget;
    boolean exitsAgree =
        !region.anyAction(
            action ->
                region.anyTarget(action, n -> !region.contains(n) && high[n] > low[n] * CLOSE));
    long end = budget.mark(1);
    long firstPart = budget.mark(exitsAgree ? 0.6 : 0.35);
    long secondPart = budget.mark(0.7);
    Shape below = new Shape(region, low, budget.mark(0.25));
    BitSet openBelow = below.settle();
    if (!openBelow.isEmpty()) {
      below.aim();
      new Certifier(Blocks.ofNodes(region, openBelow), low, below.ceiling())
          .fromBelow(firstPart, guesses);
    }
    Shape above = new Shape(region, high, budget.mark(0.25));
    BitSet open = above.settle();
    if (open.isEmpty()) {
      return;
    }
    open.stream().forEach(i -> high[region.nodes[i]] = low[region.nodes[i]]);
    if (!exitsAgree || !open.equals(openBelow)) {
      above.aim();
      new Certifier(Blocks.ofNodes(region, open), high, above.ceiling())
          .fromBelow(secondPart, guesses);
    }
    new Certifier(Blocks.ofEndComponents(region, open), high, above.ceiling())
        .fromAbove(end, guesses);
  }

  /** False only if the action is surely worse than the node's best. */
  boolean mayBeBest(int node, int action) {
    return arena.maximizes(node)
        ? Rounding.UP.worth(graph, action, high) >= low[node]
        : Rounding.DOWN.worth(graph, action, low) <= high[node];
  }
}
