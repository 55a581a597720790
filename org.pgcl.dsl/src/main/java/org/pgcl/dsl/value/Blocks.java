package org.pgcl.dsl.value;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The open nodes of a region in groups that share one value, which is that of the best of the
 * group's actions. The blocks are in the order of the region.
 */
final class Blocks {
  final Region region;
  final Graph graph;
  final int count;
  final int[] firstAction;
  final int[] actions;

  private final int[] firstMember;
  private final int[] members;
  private final int[] blockAt;
  private final BitSet minimizing = new BitSet();

  /** A minimizing node whose choice is dropped has no other actions either. */
  private Blocks(Region region, BitSet open, IntFunction<int[]> group, IntPredicate dropped) {
    this.region = region;
    this.graph = region.graph;
    this.blockAt = new int[region.nodes.length];
    Arrays.fill(blockAt, Arena.OUTSIDE);
    IntList actionStarts = new IntList();
    IntList allActions = new IntList();
    IntList memberStarts = new IntList();
    IntList allMembers = new IntList();
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      if (blockAt[i] == Arena.OUTSIDE) {
        int block = memberStarts.size();
        actionStarts.add(allActions.size());
        memberStarts.add(allMembers.size());
        int[] positions = group.apply(i);
        for (int position : positions) {
          int node = region.nodes[position];
          blockAt[position] = block;
          allMembers.add(node);
          if (region.arena.maximizes(node) || !dropped.test(region.arena.choice[node])) {
            minimizing.set(block, !region.arena.maximizes(node));
            addActions(node, dropped, allActions);
          }
        }
      }
    }
    this.count = memberStarts.size();
    actionStarts.add(allActions.size());
    memberStarts.add(allMembers.size());
    this.firstAction = actionStarts.finish();
    this.actions = allActions.finish();
    this.firstMember = memberStarts.finish();
    this.members = allMembers.finish();
  }

  private void addActions(int node, IntPredicate dropped, IntList list) {
    for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
      if (!dropped.test(action)) {
        list.add(action);
      }
    }
  }

  /** Each node by itself. */
  static Blocks ofNodes(Region region, BitSet open) {
    return new Blocks(region, open, position -> new int[] {position}, action -> false);
  }

  /**
   * Merges each end component in which the maximizer can wander at no cost while the minimizer
   * keeps to its choices. Only the maximizer's ways out remain. A bound from above that holds for
   * these blocks holds for their nodes, since the actions left out lead to the same value.
   */
  static Blocks ofEndComponents(Region region, BitSet open) {
    EndComponents ends = new EndComponents(region, open);
    return new Blocks(region, open, ends::group, ends::isInner);
  }

  /** The block of a node, or {@link Arena#OUTSIDE}. */
  int containing(int node) {
    return region.contains(node) ? blockAt[region.arena.position[node]] : Arena.OUTSIDE;
  }

  boolean maximizes(int block) {
    return !minimizing.get(block);
  }

  boolean isSingle(int block) {
    return firstMember[block + 1] - firstMember[block] == 1;
  }

  /** One of its nodes. */
  int leader(int block) {
    return members[firstMember[block]];
  }

  void assign(int block, double value, double[] values) {
    for (int k = firstMember[block]; k < firstMember[block + 1]; k++) {
      values[members[k]] = value;
    }
  }

  /** What the best action is worth; 0 if there is none. */
  double worth(int block, Rounding rounding, double[] values) {
    boolean maximizes = maximizes(block);
    double best = maximizes ? 0 : Double.POSITIVE_INFINITY;
    for (int k = firstAction[block]; k < firstAction[block + 1]; k++) {
      double worth = rounding.worth(graph, actions[k], values);
      best = (maximizes ? worth > best : worth < best) ? worth : best;
    }
    return best;
  }

  /** The first of the best actions, for a block that has some. */
  int best(int block, double[] values) {
    int best = actions[firstAction[block]];
    double toBeat = Rounding.DOWN.worth(graph, best, values);
    for (int k = firstAction[block] + 1; k < firstAction[block + 1]; k++) {
      double worth = Rounding.DOWN.worth(graph, actions[k], values);
      if (maximizes(block) ? worth > toBeat : worth < toBeat) {
        best = actions[k];
        toBeat = worth;
      }
    }
    return best;
  }

  double[] save(double[] values) {
    double[] saved = new double[count];
    Arrays.setAll(saved, block -> values[leader(block)]);
    return saved;
  }

  void restore(double[] saved, double[] values) {
    for (int block = 0; block < count; block++) {
      assign(block, saved[block], values);
    }
  }
}
