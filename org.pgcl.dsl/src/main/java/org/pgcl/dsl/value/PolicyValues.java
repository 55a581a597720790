package org.pgcl.dsl.value;

import org.pgcl.dsl.mdp.Components;

/**
 * Estimates x = (1 + bias) · (cost + P x) for one action in each block. A policy often breaks a
 * region into small components. Each is solved by elimination, or by sweeps if that fails.
 */
final class PolicyValues {
  /** Keeps an estimate from above clear of the values that rounding treats as tiny. */
  private static final double LIFT = 1e10 * Rounding.TINY;

  private static final int WORK_A_BLOCK = 30;

  private final Blocks blocks;
  private final Graph graph;
  private final Budget budget;
  private final int[] policy;
  private final double[] values;
  private final double ceiling;
  private final Elimination elimination;
  private final int[] rowOf;

  /** Elimination has failed on a component of this size, and is not tried on such again. */
  private int tooLarge = Integer.MAX_VALUE;

  PolicyValues(Blocks blocks, int[] policy, double[] values, double ceiling) {
    this.blocks = blocks;
    this.graph = blocks.graph;
    this.budget = blocks.region.budget;
    this.policy = policy;
    this.values = values;
    this.ceiling = ceiling;
    this.elimination = new Elimination(blocks.count, budget);
    this.rowOf = new int[blocks.count];
  }

  /**
   * Writes the values of the policy as it is now; false if they diverge or do not settle in time.
   */
  boolean update(double bias, long mark) {
    budget.spend((long) WORK_A_BLOCK * blocks.count);
    Components components = components();
    for (int number = 0; number < components.count(); number++) {
      int[] members = components.members(number);
      for (int i = 0; i < members.length; i++) {
        rowOf[members[i]] = members.length - 1 - i;
      }
      if (members.length < tooLarge) {
        if (eliminate(members, components, bias)) {
          continue;
        } else if (!elimination.isTooDense()) {
          return false;
        }
        tooLarge = members.length - members.length / 4;
      }
      if (!iterate(members, bias, mark)) {
        return false;
      }
    }
    return true;
  }

  private Components components() {
    int[] first = new int[blocks.count + 1];
    IntList targets = new IntList();
    for (int block = 0; block < blocks.count; block++) {
      int action = policy[block];
      for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
        int next = blocks.containing(graph.target[edge]);
        if (next != Arena.OUTSIDE) {
          targets.add(next);
        }
      }
      first[block + 1] = targets.size();
    }
    return Components.of(first, targets.finish());
  }

  /** The nodes farthest from the start go first, which keeps the rows short. */
  private boolean eliminate(int[] members, Components components, double bias) {
    double[] numbers = (bias > 0 ? Rounding.UP : Rounding.DOWN).of(graph.constants);
    int home = components.containing(members[0]);
    elimination.reset();
    for (int i = members.length - 1; i >= 0; i--) {
      int action = policy[members[i]];
      double constant = (1 + bias) * numbers[graph.cost[action]] + (bias > 0 ? LIFT : 0);
      double leak = -bias;
      for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
        double weight = (1 + bias) * numbers[graph.chance[edge]];
        int next = blocks.containing(graph.target[edge]);
        if (next != Arena.OUTSIDE && components.containing(next) == home) {
          elimination.addWeight(rowOf[next], weight);
        } else {
          constant += weight * values[graph.target[edge]];
          leak += weight;
        }
      }
      if (!elimination.endRow(constant, leak)) {
        return false;
      }
    }
    double[] solution = elimination.solve();
    for (int block : members) {
      blocks.assign(block, Math.min(solution[rowOf[block]], ceiling), values);
    }
    return true;
  }

  /** A sweep carries news all the way only against the drift, so it runs that way. */
  private boolean iterate(int[] members, double bias, long mark) {
    boolean ascends = drift(members) <= 0;
    boolean isSettled = false;
    while (!isSettled && budget.isBefore(mark)) {
      isSettled = true;
      long work = 0;
      for (int i = 0; i < members.length; i++) {
        int block = members[ascends ? members.length - 1 - i : i];
        double value = step(block, bias);
        isSettled &= Math.abs(value - values[blocks.leader(block)]) <= value * Math.abs(bias) / 8;
        blocks.assign(block, value, values);
        work += 3 + graph.firstEdge[policy[block] + 1] - graph.firstEdge[policy[block]];
      }
      budget.spend(work);
    }
    return isSettled;
  }

  /** How much likelier a step to a later block is than one to an earlier, summed over these. */
  private double drift(int[] members) {
    double drift = 0;
    for (int block : members) {
      int action = policy[block];
      for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
        int next = blocks.containing(graph.target[edge]);
        int direction = next == Arena.OUTSIDE ? 0 : Integer.signum(next - block);
        drift += direction * graph.constants.high[graph.chance[edge]];
      }
    }
    return drift;
  }

  /** What the equation gives a block from the values as they are. */
  double step(int block, double bias) {
    Rounding rounding = bias > 0 ? Rounding.UP : Rounding.DOWN;
    double worth = (1 + bias) * rounding.worth(graph, policy[block], values);
    return Math.min(ceiling, bias > 0 ? worth + LIFT : worth);
  }
}
