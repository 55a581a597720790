package org.pgcl.dsl.value;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A cyclic component, whose exits have their values already. Sets of its nodes hold positions in
 * {@link #nodes}. An arena has one open region at a time.
 */
final class Region implements AutoCloseable {
  /** The distance of a node that is not attracted. */
  static final int UNREACHED = Integer.MAX_VALUE;

  final Arena arena;
  final Graph graph;
  final int[] nodes;
  final int edges;
  final Budget budget;

  /** The region's actions are numbered in the order of its nodes. */
  private final int[] firstAction;

  private final int[] owner;
  private final int[] firstArrival;
  private final int[] arrivals;

  /** It gets this share of the budget that the arena has left. */
  Region(Arena arena, int[] nodes, double share) {
    this.arena = arena;
    this.graph = arena.graph;
    this.nodes = nodes;
    this.firstAction = new int[nodes.length + 1];
    int count = 0;
    for (int i = 0; i < nodes.length; i++) {
      arena.position[nodes[i]] = i;
      firstAction[i + 1] = firstAction[i] + graph.actions(nodes[i]);
      count += graph.edges(nodes[i]);
    }
    this.edges = count;
    this.budget = arena.budget.part(share, count);
    this.owner = new int[firstAction[nodes.length]];
    for (int i = 0; i < nodes.length; i++) {
      Arrays.fill(owner, firstAction[i], firstAction[i + 1], i);
    }
    this.firstArrival = new int[nodes.length + 1];
    this.arrivals = new int[count];
    indexArrivals();
  }

  private void indexArrivals() {
    forInnerEdges((action, to) -> firstArrival[to]++);
    for (int i = 1; i <= nodes.length; i++) {
      firstArrival[i] += firstArrival[i - 1];
    }
    forInnerEdges((action, to) -> arrivals[--firstArrival[to]] = action);
  }

  private interface EdgeVisitor {
    void visit(int action, int to);
  }

  private void forInnerEdges(EdgeVisitor visitor) {
    for (int local = 0; local < owner.length; local++) {
      int action = inGraph(local);
      for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
        int to = arena.position[graph.target[edge]];
        if (to != Arena.OUTSIDE) {
          visitor.visit(local, to);
        }
      }
    }
  }

  private int inGraph(int local) {
    return graph.firstAction[nodes[owner[local]]] + local - firstAction[owner[local]];
  }

  boolean contains(int node) {
    return arena.position[node] != Arena.OUTSIDE;
  }

  boolean isIn(BitSet set, int node) {
    return contains(node) && set.get(arena.position[node]);
  }

  boolean anyTarget(int action, IntPredicate test) {
    for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
      if (test.test(graph.target[edge])) {
        return true;
      }
    }
    return false;
  }

  boolean anyAction(IntPredicate test) {
    for (int local = 0; local < owner.length; local++) {
      if (test.test(inGraph(local))) {
        return true;
      }
    }
    return false;
  }

  /**
   * How many steps each node is from taking a wanted action with some probability, through allowed
   * ones. An eager node needs one action that gets there, and any other needs all of its own to.
   */
  int[] distances(IntPredicate eager, IntPredicate wanted, IntPredicate allowed) {
    budget.spend(4L * edges);
    int[] distance = new int[nodes.length];
    int[] missing = new int[nodes.length];
    int[] queue = new int[nodes.length];
    BitSet waiting = new BitSet(owner.length);
    int found = 0;
    for (int i = 0; i < nodes.length; i++) {
      missing[i] = eager.test(nodes[i]) ? 1 : graph.actions(nodes[i]);
      distance[i] = UNREACHED;
    }
    for (int local = 0; local < owner.length; local++) {
      if (!wanted.test(inGraph(local))) {
        waiting.set(local, allowed.test(inGraph(local)));
      } else if (--missing[owner[local]] == 0) {
        distance[owner[local]] = 1;
        queue[found++] = owner[local];
      }
    }
    BitSet arrived = new BitSet(owner.length);
    for (int next = 0; next < found; next++) {
      int to = queue[next];
      for (int k = firstArrival[to]; k < firstArrival[to + 1]; k++) {
        int local = arrivals[k];
        if (waiting.get(local) && !arrived.get(local)) {
          arrived.set(local);
          if (--missing[owner[local]] == 0) {
            distance[owner[local]] = distance[to] + 1;
            queue[found++] = owner[local];
          }
        }
      }
    }
    return distance;
  }

  /** The nodes that have a {@linkplain #distances distance}. */
  BitSet attractor(IntPredicate eager, IntPredicate wanted, IntPredicate allowed) {
    int[] distance = distances(eager, wanted, allowed);
    BitSet attracted = new BitSet(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      if (distance[i] != UNREACHED) {
        attracted.set(i);
      }
    }
    return attracted;
  }

  @Override
  public void close() {
    arena.budget.spend(budget.spent());
    for (int node : nodes) {
      arena.position[node] = Arena.OUTSIDE;
    }
  }
}
