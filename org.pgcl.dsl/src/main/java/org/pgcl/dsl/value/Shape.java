package org.pgcl.dsl.value;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The values in a region that follow from its shape alone, given those of its exits: 0, infinity,
 * and the best exit's value. A search that runs out of budget claims nothing.
 */
final class Shape {
  private final Region region;
  private final Arena arena;
  private final Graph graph;
  private final double[] values;
  private final long mark;
  private final double ceiling;

  Shape(Region region, double[] values, long mark) {
    this.region = region;
    this.arena = region.arena;
    this.graph = region.graph;
    this.values = values;
    this.mark = mark;
    this.ceiling = findCeiling();
  }

  private double findCeiling() {
    double best = 0;
    for (int node : region.nodes) {
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        if (costs(action)) {
          return Double.POSITIVE_INFINITY;
        }
        for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
          int next = graph.target[edge];
          best = region.contains(next) ? best : Math.max(best, values[next]);
        }
      }
    }
    return best;
  }

  /** No node of the region is worth more. */
  double ceiling() {
    return ceiling;
  }

  /** Writes the values that it finds, and 0 for the other nodes, which it returns. */
  BitSet settle() {
    BitSet open = region.attractor(arena::maximizes, this::gains, any -> true);
    BitSet atCeiling = ceiling == Double.POSITIVE_INFINITY ? infinite() : sureOfBestExit(open);
    for (int i = 0; i < region.nodes.length; i++) {
      values[region.nodes[i]] = atCeiling.get(i) ? ceiling : 0;
    }
    open.andNot(atCeiling);
    return open;
  }

  private boolean costs(int action) {
    return graph.cost[action] != Graph.FREE;
  }

  private boolean gains(int action) {
    return costs(action) || region.anyTarget(action, n -> !region.contains(n) && values[n] > 0);
  }

  private boolean isBestExit(int node) {
    return !region.contains(node) && values[node] == ceiling;
  }

  private BitSet sureOfBestExit(BitSet candidates) {
    return almostSurely(
        candidates,
        action -> region.anyTarget(action, this::isBestExit),
        this::isBestExit,
        action -> false);
  }

  /** Where the maximizer has a chance of an infinite exit, or of costs that never cease. */
  private BitSet infinite() {
    BitSet found = new BitSet();
    while (true) {
      BitSet known = found;
      BitSet attracted =
          region.attractor(arena::maximizes, action -> risks(action, known), any -> true);
      attracted.or(known);
      BitSet rest = new BitSet();
      rest.set(0, region.nodes.length);
      rest.andNot(attracted);
      found = almostSurely(rest, this::costs, node -> false, action -> risks(action, attracted));
      if (found.isEmpty()) {
        return attracted;
      }
      found.or(attracted);
    }
  }

  private boolean risks(int action, BitSet infinite) {
    return region.anyTarget(action, node -> isBestExit(node) || region.isIn(infinite, node));
  }

  /**
   * The candidates from which the maximizer can keep a chance of a good action for ever, and leave
   * only for a haven or by a winning action.
   */
  private BitSet almostSurely(
      BitSet candidates, IntPredicate good, IntPredicate haven, IntPredicate wins) {
    BitSet kept = (BitSet) candidates.clone();
    IntPredicate stays =
        action -> !region.anyTarget(action, node -> !region.isIn(kept, node) && !haven.test(node));
    while (!kept.isEmpty() && region.budget.isBefore(mark)) {
      int before = kept.cardinality();
      // This takes away at once what the step below would peel off one layer at a time.
      kept.andNot(
          region.attractor(
              node -> !arena.maximizes(node),
              action -> !stays.test(action) && !wins.test(action),
              wins.negate()));
      kept.and(region.attractor(arena::maximizes, wins.or(good.and(stays)), stays));
      if (kept.cardinality() == before) {
        return kept;
      }
    }
    return new BitSet();
  }

  /** Gives each node a first choice: towards a gain for the maximizer, else towards an exit. */
  void aim() {
    int[] toGain = region.distances(arena::maximizes, this::gains, any -> true);
    int[] toExit =
        region.distances(
            any -> true, action -> region.anyTarget(action, n -> !region.contains(n)), any -> true);
    for (int node : region.nodes) {
      double least = Double.POSITIVE_INFINITY;
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        double distance = meanDistance(action, arena.maximizes(node) ? toGain : toExit, node);
        if (distance < least) {
          least = distance;
          arena.choice[node] = action;
        }
      }
    }
  }

  private double meanDistance(int action, int[] distances, int node) {
    double useless = arena.maximizes(node) ? 0 : Double.POSITIVE_INFINITY;
    double detour = distances[arena.position[node]] + 1.0;
    double mean = 0;
    for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
      int next = graph.target[edge];
      double distance = region.contains(next) ? distances[arena.position[next]] : 0;
      mean +=
          graph.constants.high[graph.chance[edge]]
              * (!region.contains(next) && values[next] == useless ? detour : distance);
    }
    return mean;
  }
}
