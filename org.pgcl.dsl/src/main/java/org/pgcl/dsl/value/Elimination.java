package org.pgcl.dsl.value;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Solves x = (1 + bias) · (cost + P x) for one action in each block, by sparse elimination in
 * doubles. Pivots are sums rather than differences, which keeps even slow chains accurate. The
 * result is only a guess.
 */
final class Elimination {
  private static final int MOST_ENTRIES = 12_000_000;
  private static final long MOST_WORK = 400_000_000;

  /** Keeps a guess from above clear of the values that rounding treats as tiny. */
  private static final double LIFT = 1e10 * Rounding.TINY;

  private final Blocks blocks;
  private final Graph graph;
  private final int[] firstEntry;
  private final double[] constant;
  private final double[] leak;
  private final IntList columns = new IntList();
  private double[] weights = new double[16];

  private final double[] row;
  private final boolean[] inRow;
  private final IntList later = new IntList();
  private final PriorityQueue<Integer> earlier = new PriorityQueue<>();

  Elimination(Blocks blocks) {
    this.blocks = blocks;
    this.graph = blocks.graph;
    this.firstEntry = new int[blocks.count + 1];
    this.constant = new double[blocks.count];
    this.leak = new double[blocks.count];
    this.row = new double[blocks.count];
    this.inRow = new boolean[blocks.count];
  }

  /** Writes the solution, unless there is none or it takes too much; whether it did. */
  boolean solve(int[] policy, double bias, double[] values) {
    Budget budget = blocks.region.arena.budget;
    columns.truncate(0);
    long work = 0;
    for (int block = 0; block < blocks.count; block++) {
      load(block, policy[block], bias, values);
      long effort = reduce(block);
      budget.spend(effort);
      work += effort;
      if (!store(block) || work > MOST_WORK || columns.size() > MOST_ENTRIES) {
        return false;
      }
    }
    for (int block = blocks.count - 1; block >= 0; block--) {
      double value = constant[block];
      for (int k = firstEntry[block]; k < firstEntry[block + 1]; k++) {
        value += weights[k] * values[blocks.leader(columns.get(k))];
      }
      blocks.assign(block, value < Rounding.TINY ? 0 : value, values);
    }
    return true;
  }

  private void load(int block, int action, double bias, double[] values) {
    double[] numbers = (bias > 0 ? Rounding.UP : Rounding.DOWN).of(graph.constants);
    constant[block] = (1 + bias) * numbers[graph.cost[action]] + (bias > 0 ? LIFT : 0);
    leak[block] = -bias;
    for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
      double weight = (1 + bias) * numbers[graph.chance[edge]];
      int column = blocks.containing(graph.target[edge]);
      if (column == Arena.OUTSIDE) {
        constant[block] += weight * values[graph.target[edge]];
        leak[block] += weight;
      } else {
        add(block, column, weight);
      }
    }
  }

  /** A row's weight on itself is what all the rest leaves of 1, so it is not kept. */
  private void add(int block, int column, double weight) {
    if (column == block || weight < Rounding.TINY) {
      return;
    }
    if (!inRow[column]) {
      inRow[column] = true;
      row[column] = 0;
      if (column < block) {
        earlier.add(column);
      } else {
        later.add(column);
      }
    }
    row[column] += weight;
  }

  /** Substitutes the earlier rows into this one, and returns the work that it took. */
  private long reduce(int block) {
    long work = 10;
    while (!earlier.isEmpty()) {
      int column = earlier.remove();
      double share = row[column];
      inRow[column] = false;
      constant[block] += share * constant[column];
      leak[block] += share * leak[column];
      for (int k = firstEntry[column]; k < firstEntry[column + 1]; k++) {
        add(block, columns.get(k), share * weights[k]);
      }
      work += 10 + firstEntry[column + 1] - firstEntry[column];
    }
    return work;
  }

  private boolean store(int block) {
    double pivot = leak[block];
    for (int k = 0; k < later.size(); k++) {
      pivot += row[later.get(k)];
    }
    if (columns.size() + later.size() > weights.length) {
      weights = Arrays.copyOf(weights, (columns.size() + later.size()) * 3 / 2);
    }
    for (int k = 0; k < later.size(); k++) {
      weights[columns.size()] = row[later.get(k)] / pivot;
      columns.add(later.get(k));
      inRow[later.get(k)] = false;
    }
    later.truncate(0);
    firstEntry[block + 1] = columns.size();
    constant[block] /= pivot;
    leak[block] /= pivot;
    return pivot > 0 && Double.isFinite(constant[block]);
  }
}
