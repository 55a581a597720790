package org.pgcl.dsl.mdp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm without recursion. Each
 * component is numbered after all that it can reach.
 */
public final class Components {
  private final int[] component;
  private final int[] start;
  private final int[] members;

  private Components(int[] component, int count) {
    this.component = component;
    this.start = new int[count + 1];
    this.members = new int[component.length];
    for (int number : component) {
      start[number]++;
    }
    for (int number = 1; number <= count; number++) {
      start[number] += start[number - 1];
    }
    for (int node = 0; node < component.length; node++) {
      members[--start[component[node]]] = node;
    }
  }

  /** Node n has the successors from {@code targets[first[n]]} to before {@code first[n + 1]}. */
  public static Components of(int[] first, int[] targets) {
    Search search = new Search(first, targets);
    for (int node = 0; node < first.length - 1; node++) {
      if (search.order[node] == 0) {
        search.from(node);
      }
    }
    return new Components(search.component, search.count);
  }

  static Components of(Game game) {
    int[] first = new int[game.size() + 1];
    IntStream.Builder targets = IntStream.builder();
    for (int node = 0; node < game.size(); node++) {
      first[node + 1] = first[node];
      for (Mdp.Action action : game.actions(node)) {
        action.targets().forEach(targets::add);
        first[node + 1] += action.targets().size();
      }
    }
    return of(first, targets.build().toArray());
  }

  public int count() {
    return start.length - 1;
  }

  public int containing(int node) {
    return component[node];
  }

  /** In descending order. */
  public int[] members(int number) {
    return Arrays.copyOfRange(members, start[number], start[number + 1]);
  }

  private static final class Search {
    private final int[] first;
    private final int[] targets;
    private final int[] cursor;
    private final int[] order;
    private final int[] low;
    private final int[] component;
    private final int[] open;
    private final int[] path;
    private int opened;
    private int depth;
    private int visited;
    private int count;

    Search(int[] first, int[] targets) {
      int size = first.length - 1;
      this.first = first;
      this.targets = targets;
      this.cursor = first.clone();
      this.order = new int[size];
      this.low = new int[size];
      this.component = new int[size];
      this.open = new int[size];
      this.path = new int[size];
    }

    void from(int root) {
      enter(root);
      while (depth > 0) {
        int node = path[depth - 1];
        if (cursor[node] == first[node + 1]) {
          leave(node);
        } else {
          int next = targets[cursor[node]++];
          if (order[next] == 0) {
            enter(next);
          } else {
            low[node] = Math.min(low[node], low[next]);
          }
        }
      }
    }

    private void enter(int node) {
      order[node] = ++visited;
      low[node] = visited;
      open[opened++] = node;
      path[depth++] = node;
    }

    private void leave(int node) {
      depth--;
      if (low[node] < order[node]) {
        int parent = path[depth - 1];
        low[parent] = Math.min(low[parent], low[node]);
        return;
      }
      int member;
      do {
        member = open[--opened];
        low[member] = Integer.MAX_VALUE;
        component[member] = count;
      } while (member != node);
      count++;
    }
  }
}
