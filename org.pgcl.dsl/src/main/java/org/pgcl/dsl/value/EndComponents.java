package org.pgcl.dsl.value;

import java.util.BitSet;
import org.pgcl.dsl.mdp.Components;

/**
 * The largest sets of open nodes in which a run can stay for ever at no cost, if the minimizer
 * keeps to its choices. An action is inner if it is free and stays in such a set.
 */
final class EndComponents {
  /** Rare shapes need a round for each node; they go without merging. */
  private static final int MOST_ROUNDS = 50;

  private final Region region;
  private final Graph graph;
  private final int firstAction;

  /** Counted from {@link #firstAction}, the region's lowest. */
  private final BitSet dropped = new BitSet();

  private final BitSet staying;
  private Components components;

  EndComponents(Region region, BitSet open) {
    this.region = region;
    this.graph = region.graph;
    this.firstAction = graph.firstAction[region.nodes[region.nodes.length - 1]];
    this.staying = (BitSet) open.clone();
    for (int node : region.nodes) {
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        boolean isTaken = region.arena.maximizes(node) || region.arena.choice[node] == action;
        if (!isTaken || graph.cost[action] != Graph.FREE) {
          dropped.set(action - firstAction);
        }
      }
    }
    int rounds = 0;
    do {
      if (++rounds > MOST_ROUNDS) {
        staying.clear();
      }
      staying.andNot(region.attractor(node -> false, action -> !stays(action), action -> true));
      components = connect();
    } while (dropCrossings());
  }

  private boolean stays(int action) {
    return !dropped.get(action - firstAction)
        && !region.anyTarget(action, node -> !region.isIn(staying, node));
  }

  private Components connect() {
    int[] first = new int[region.nodes.length + 1];
    IntList targets = new IntList();
    for (int i = 0; i < region.nodes.length; i++) {
      int node = region.nodes[i];
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        if (!staying.get(i) || !stays(action)) {
          dropped.set(action - firstAction);
          continue;
        }
        for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
          targets.add(region.arena.position[graph.target[edge]]);
        }
      }
      first[i + 1] = targets.size();
    }
    return Components.of(first, targets.finish());
  }

  /** Drops the actions that may leave their component; whether there were any. */
  private boolean dropCrossings() {
    boolean changed = false;
    for (int i = staying.nextSetBit(0); i >= 0; i = staying.nextSetBit(i + 1)) {
      int node = region.nodes[i];
      int home = components.containing(i);
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        if (isInner(action)
            && region.anyTarget(
                action, n -> components.containing(region.arena.position[n]) != home)) {
          dropped.set(action - firstAction);
          changed = true;
        }
      }
    }
    return changed;
  }

  boolean isInner(int action) {
    return !dropped.get(action - firstAction);
  }

  /** The positions in the end component of this one, or else itself alone. */
  int[] group(int position) {
    return components.members(components.containing(position));
  }
}
