package org.pgcl.dsl.value;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pgcl.dsl.mdp.Components;

/**
 * A decision process in flat arrays. Node 0 is the start. A node has a range of actions, and an
 * action a range of edges. Costs, probabilities and rewards are indexes into {@link #constants}.
 */
final class Graph {
  /** The reward of a node that is not final. */
  static final int NO_REWARD = -1;

  /** The index of the constant 0. */
  static final int FREE = 0;

  final int[] firstAction;
  final int[] firstEdge;
  final int[] target;
  final int[] chance;
  final int[] cost;
  final int[] reward;
  final BitSet adversarial;
  final Constants constants;

  Graph(
      int[] firstAction,
      int[] firstEdge,
      int[] target,
      int[] chance,
      int[] cost,
      int[] reward,
      BitSet adversarial,
      Constants constants) {
    this.firstAction = firstAction;
    this.firstEdge = firstEdge;
    this.target = target;
    this.chance = chance;
    this.cost = cost;
    this.reward = reward;
    this.adversarial = adversarial;
    this.constants = constants;
  }

  int size() {
    return reward.length;
  }

  int actions(int node) {
    return firstAction[node + 1] - firstAction[node];
  }

  /** The number of edges in all of a node's actions. */
  int edges(int node) {
    return firstEdge[firstAction[node + 1]] - firstEdge[firstAction[node]];
  }

  boolean hasChoices() {
    return IntStream.range(0, size()).anyMatch(node -> actions(node) > 1);
  }

  /** Whether nothing is known of what follows this node. */
  boolean isUnexplored(int node) {
    return actions(node) == 0 && reward[node] == NO_REWARD;
  }

  boolean isComplete() {
    return IntStream.range(0, size()).noneMatch(this::isUnexplored);
  }

  /** The same with only this many nodes expanded, which are those nearest to the start. */
  Graph prefix(int expanded) {
    if (expanded >= size()) {
      return this;
    }
    int actions = firstAction[expanded];
    int size = Arrays.stream(target, 0, firstEdge[actions]).reduce(expanded - 1, Math::max) + 1;
    int[] first = Arrays.copyOf(firstAction, size + 1);
    Arrays.fill(first, expanded, size + 1, actions);
    return new Graph(
        first,
        firstEdge,
        target,
        chance,
        cost,
        Arrays.copyOf(reward, size),
        adversarial,
        constants);
  }

  Components components() {
    return Components.of(Arrays.stream(firstAction).map(a -> firstEdge[a]).toArray(), target);
  }
}
