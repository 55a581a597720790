package org.pgcl.dsl.mdp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** The strongly connected components of a process, by Tarjan's algorithm without recursion. */
final class Components {
  private record Visit(int node, Iterator<Integer> successors) {}

  private final Mdp mdp;
  private final int[] order;
  private final int[] low;
  private final Deque<Integer> open = new ArrayDeque<>();
  private final Deque<Visit> path = new ArrayDeque<>();
  private final List<List<Integer>> found = new ArrayList<>();
  private int visited;

  private Components(Mdp mdp) {
    this.mdp = mdp;
    this.order = new int[mdp.size()];
    this.low = new int[mdp.size()];
  }

  /** Each component comes after all that it can reach. */
  static List<List<Integer>> of(Mdp mdp) {
    Components components = new Components(mdp);
    for (int node = 0; node < mdp.size(); node++) {
      if (components.order[node] == 0) {
        components.search(node);
      }
    }
    return components.found;
  }

  private void search(int root) {
    enter(root);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.successors().hasNext()) {
        int next = visit.successors().next();
        if (order[next] == 0) {
          enter(next);
        } else {
          low[visit.node()] = Math.min(low[visit.node()], low[next]);
        }
      } else {
        path.pop();
        leave(visit.node());
      }
    }
  }

  private void enter(int node) {
    order[node] = ++visited;
    low[node] = visited;
    open.push(node);
    List<Integer> successors = new ArrayList<>();
    mdp.actions(node).forEach(action -> successors.addAll(action.targets()));
    path.push(new Visit(node, successors.iterator()));
  }

  private void leave(int node) {
    if (low[node] < order[node]) {
      int parent = path.element().node();
      low[parent] = Math.min(low[parent], low[node]);
      return;
    }
    List<Integer> component = new ArrayList<>();
    int member;
    do {
      member = open.pop();
      low[member] = Integer.MAX_VALUE;
      component.add(member);
    } while (member != node);
    found.add(component);
  }
}
