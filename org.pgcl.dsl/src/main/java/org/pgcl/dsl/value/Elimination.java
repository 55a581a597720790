package org.pgcl.dsl.value;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Solves the equations x = c + Σ p·y of a Markov chain in doubles, row by row. A row also has a
 * leak, which is 1 − Σ p. So a pivot is a sum rather than a difference, which keeps even slow
 * chains accurate.
 */
final class Elimination {
  private static final int MOST_ENTRIES = 12_000_000;

  /** One system may take this share of the budget that is left. */
  private static final double SHARE = 0.1;

  private final Budget budget;
  private final int[] firstEntry;
  private final double[] constant;
  private final double[] leak;
  private final IntList columns = new IntList();
  private double[] weights = new double[16];
  private int rows;
  private long mark;

  private final double[] row;
  private final boolean[] inRow;
  private final IntList later = new IntList();
  private final PriorityQueue<Integer> earlier = new PriorityQueue<>();

  /** For systems of up to this many rows, one after another. */
  Elimination(int mostRows, Budget budget) {
    this.budget = budget;
    this.firstEntry = new int[mostRows + 1];
    this.constant = new double[mostRows];
    this.leak = new double[mostRows];
    this.row = new double[mostRows];
    this.inRow = new boolean[mostRows];
  }

  void reset() {
    rows = 0;
    mark = budget.mark(SHARE);
    columns.truncate(0);
  }

  /** Adds a term to the next row. Its weight on itself follows from the rest, and is not kept. */
  void addWeight(int column, double weight) {
    if (column == rows || weight < Rounding.TINY) {
      return;
    }
    if (!inRow[column]) {
      inRow[column] = true;
      row[column] = 0;
      if (column < rows) {
        earlier.add(column);
      } else {
        later.add(column);
      }
    }
    row[column] += weight;
  }

  /** Ends a row; false if the system has no solution, or has grown too dense. */
  boolean endRow(double ownConstant, double ownLeak) {
    constant[rows] = ownConstant;
    leak[rows] = ownLeak;
    long effort = 10;
    while (!earlier.isEmpty()) {
      int column = earlier.remove();
      double share = row[column];
      inRow[column] = false;
      constant[rows] += share * constant[column];
      leak[rows] += share * leak[column];
      for (int k = firstEntry[column]; k < firstEntry[column + 1]; k++) {
        addWeight(columns.get(k), share * weights[k]);
      }
      effort += 10 + firstEntry[column + 1] - firstEntry[column];
    }
    budget.spend(effort);
    return store() && !isTooDense();
  }

  boolean isTooDense() {
    return !budget.isBefore(mark) || columns.size() > MOST_ENTRIES;
  }

  private boolean store() {
    double pivot = leak[rows];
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
    constant[rows] /= pivot;
    leak[rows] /= pivot;
    firstEntry[++rows] = columns.size();
    return pivot > 0 && Double.isFinite(constant[rows - 1]);
  }

  /** The value of each row, valid until the next system. */
  double[] solve() {
    for (int i = rows - 1; i >= 0; i--) {
      for (int k = firstEntry[i]; k < firstEntry[i + 1]; k++) {
        constant[i] += weights[k] * constant[columns.get(k)];
      }
      constant[i] = constant[i] < Rounding.TINY ? 0 : constant[i];
    }
    return constant;
  }
}
