package org.pgcl.dsl.value;

import java.util.Arrays;

/** A graph on which one player maximizes and the other minimizes, with one solver's notes. */
final class Arena {
  static final int OUTSIDE = -1;

  final Graph graph;
  final Budget budget;

  /** The action that seems best at each node. */
  final int[] choice;

  /** Where each node stands in the {@link Region} at work, or {@link #OUTSIDE}. */
  final int[] position;

  private final boolean controllerMaximizes;

  Arena(Graph graph, boolean controllerMaximizes, Budget budget) {
    this.graph = graph;
    this.controllerMaximizes = controllerMaximizes;
    this.budget = budget;
    this.choice = new int[graph.size()];
    this.position = new int[graph.size()];
    Arrays.fill(position, OUTSIDE);
  }

  /** A node with one action counts as the maximizer's. */
  boolean maximizes(int node) {
    return graph.actions(node) == 1 || controllerMaximizes != graph.adversarial.get(node);
  }
}
