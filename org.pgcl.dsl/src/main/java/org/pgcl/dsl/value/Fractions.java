package org.pgcl.dsl.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.machine.Numbers;
import org.pgcl.dsl.machine.Words;
import org.pgcl.dsl.mdp.Components;
import org.pgcl.dsl.mdp.Game;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Objective;
import org.pgcl.dsl.mdp.Values;
import org.pgcl.dsl.program.Statement.Owner;

/**
 * The exact value of the start, while the fractions stay short and the budget lasts. It passes over
 * the actions that the intervals rule out, and the nodes that only those lead to.
 */
final class Fractions {
  private static final int LARGEST_CYCLE = 200_000;
  private static final int MOST_BITS = 4096;

  /** The work of an operation on short fractions, with the memory that it may take. */
  private static final int OPERATION = 120;

  private final Arena arena;
  private final Graph graph;
  private final Intervals intervals;
  private final Budget budget;
  private final BitSet needed = new BitSet();
  private final BitSet candidates = new BitSet();
  private final long[] words;
  private final Map<Integer, ExtendedRational> longValues = new HashMap<>();

  Fractions(Arena arena, Intervals intervals, Budget budget) {
    this.arena = arena;
    this.graph = arena.graph;
    this.intervals = intervals;
    this.budget = budget;
    this.words = new long[graph.size()];
  }

  Optional<ExtendedRational> solve() {
    try {
      Components components = select();
      double all = needed.cardinality();
      int done = 0;
      for (int number = 0; number < components.count(); number++) {
        int[] nodes = components.members(number);
        if (needed.get(nodes[0])) {
          if (nodes.length > 1 || !solveInWords(nodes[0])) {
            solveInFractions(nodes);
          }
          done += nodes.length;
          // Fractions tend to grow, so work that is far behind will not catch up.
          if (budget.shareSpent() > Math.max(0.1, 4 * done / all)) {
            return Optional.empty();
          }
        }
      }
      return Optional.of(value(0));
    } catch (LimitExceeded | OutOfMemoryError tooMuch) {
      return Optional.empty();
    }
  }

  private boolean isPinned(int node) {
    return intervals.low[node] == intervals.high[node];
  }

  /** Marks the nodes and actions that matter, and returns the components that they form. */
  private Components select() {
    IntList queue = new IntList();
    queue.add(0);
    needed.set(0);
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.get(next);
      if (isPinned(node)) {
        continue;
      } else if (graph.isUnexplored(node)) {
        throw new LimitExceeded("the value depends on states that were not explored");
      }
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        if (intervals.mayBeBest(node, action)) {
          candidates.set(action);
          enqueueTargets(action, queue);
        }
      }
    }
    int[] first = new int[graph.size() + 1];
    IntList targets = new IntList();
    for (int node = 0; node < graph.size(); node++) {
      for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
        int end = candidates.get(action) ? graph.firstEdge[action + 1] : 0;
        for (int edge = graph.firstEdge[action]; edge < end; edge++) {
          targets.add(graph.target[edge]);
        }
      }
      first[node + 1] = targets.size();
    }
    return Components.of(first, targets.finish());
  }

  private void enqueueTargets(int action, IntList queue) {
    for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
      if (!needed.get(graph.target[edge])) {
        needed.set(graph.target[edge]);
        queue.add(graph.target[edge]);
      }
    }
  }

  /** For a node on no cycle but its own; whether its value fits a word. */
  private boolean solveInWords(int node) {
    if (graph.reward[node] != Graph.NO_REWARD) {
      set(node, graph.constants.exact(graph.reward[node]));
      return true;
    } else if (isPinned(node)) {
      double value = intervals.low[node];
      if (value == Math.rint(value) && value < Integer.MAX_VALUE) {
        words[node] = (long) value;
      } else {
        set(node, Enclosure.exactly(value));
      }
      return true;
    }
    long best = Words.UNKNOWN;
    for (int action = graph.firstAction[node]; action < graph.firstAction[node + 1]; action++) {
      if (candidates.get(action)) {
        long worth = worthRepeated(node, action);
        long order = Words.compare(worth, best == Words.UNKNOWN ? worth : best);
        if (order == Words.UNKNOWN) {
          return false;
        }
        best = order == 0 || (order > 0) == arena.maximizes(node) ? worth : best;
      }
    }
    words[node] = best;
    return true;
  }

  private long worthRepeated(int node, int action) {
    long sum = graph.constants.words[graph.cost[action]];
    long leaving = 1;
    for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
      long chance = graph.constants.words[graph.chance[edge]];
      if (graph.target[edge] == node) {
        leaving = Words.add(leaving, Words.multiply(-1, chance));
      } else {
        sum = Words.add(sum, Words.multiply(chance, words[graph.target[edge]]));
      }
    }
    return leaving == 1 || sum == 0 ? sum : Words.divide(sum, leaving);
  }

  private void solveInFractions(int[] nodes) {
    if (nodes.length > LARGEST_CYCLE) {
      throw new LimitExceeded("too many states lie on one cycle");
    }
    Part part = new Part(nodes);
    Objective objective =
        new Objective(local -> value(part.nodes.get(local)), Mdp.Action::cost, true, false);
    Values values = Values.of(part, objective, this::charge);
    for (int i = 0; i < nodes.length; i++) {
      set(part.nodes.get(i), values.of(i));
    }
  }

  /** Reducing a fraction takes time that grows with the square of its length. */
  private void charge(Rational number) {
    long bits = Numbers.bits(number);
    budget.spend(OPERATION + bits + bits * bits / 1000);
    if (bits > MOST_BITS || !budget.isLeft()) {
      throw new LimitExceeded("the fractions grow too large");
    }
  }

  private ExtendedRational value(int node) {
    return words[node] == Words.UNKNOWN
        ? Objects.requireNonNull(longValues.get(node))
        : ExtendedRational.of(Words.toRational(words[node]));
  }

  private void set(int node, ExtendedRational value) {
    words[node] = value.isInfinite() ? Words.UNKNOWN : Words.of(value.finite());
    if (words[node] == Words.UNKNOWN) {
      longValues.put(node, value);
    }
  }

  /** A component followed by its exits, with the maximizer as the controller. */
  private final class Part implements Game {
    private final List<Integer> nodes = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<List<Mdp.Action>> actions = new ArrayList<>();

    Part(int[] descending) {
      for (int i = descending.length - 1; i >= 0; i--) {
        number(descending[i]);
      }
      for (int i = 0; i < descending.length; i++) {
        int node = nodes.get(i);
        actions.add(
            IntStream.range(graph.firstAction[node], graph.firstAction[node + 1])
                .filter(candidates::get)
                .mapToObj(this::convert)
                .toList());
      }
    }

    private int number(int node) {
      if (numbers.putIfAbsent(node, nodes.size()) == null) {
        nodes.add(node);
      }
      return Objects.requireNonNull(numbers.get(node));
    }

    private Mdp.Action convert(int action) {
      List<Integer> targets = new ArrayList<>();
      List<Rational> chances = new ArrayList<>();
      for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
        targets.add(number(graph.target[edge]));
        chances.add(graph.constants.exact(graph.chance[edge]).finite());
        charge(Rational.ZERO);
      }
      return new Mdp.Action(graph.constants.exact(graph.cost[action]).finite(), targets, chances);
    }

    @Override
    public int size() {
      return nodes.size();
    }

    @Override
    public List<Mdp.Action> actions(int node) {
      return node < actions.size() ? actions.get(node) : List.of();
    }

    @Override
    public Owner owner(int node) {
      return arena.maximizes(nodes.get(node)) ? Owner.CONTROLLER : Owner.ADVERSARY;
    }
  }
}
