package org.pgcl.dsl.value;

import org.pgcl.dsl.machine.Numbers;

/**
 * Arithmetic on doubles {@code >= 0} that errs only to one side. A result of 0 from {@link #UP} and
 * one of infinity from {@link #DOWN} are exact.
 */
enum Rounding {
  DOWN,
  UP;

  /** Results stay clear of the range in which doubles lose precision. */
  static final double TINY = 1e-300;

  /** At least twice the relative error of one operation. */
  static final double ULP = 0x1p-52;

  private static final double HUGE = 1e300;

  /** Bounds a positive finite number, given a result that went through this many roundings. */
  private double widen(double result, int roundings) {
    double margin = ((roundings >> 1) + 2) * ULP;
    if (this == UP) {
      return result < TINY ? 2 * TINY : result * (1 + margin);
    }
    return result < TINY ? 0 : Math.min(result, HUGE) * (1 - margin);
  }

  double of(long word, Numbers numbers) {
    double near = numbers.approximate(word);
    boolean isExact =
        (word >= 0 && word < 1L << 53) || (near > HUGE && numbers.decode(word).isInfinite());
    return isExact ? near : widen(near, 4);
  }

  double[] of(Constants constants) {
    return this == UP ? constants.high : constants.low;
  }

  private Rounding opposite() {
    return this == UP ? DOWN : UP;
  }

  /** An action's cost plus the mean of the values that it leads to. */
  double worth(Graph graph, int action, double[] values) {
    double[] constants = of(graph.constants);
    int first = graph.firstEdge[action];
    int end = graph.firstEdge[action + 1];
    double sum = constants[graph.cost[action]];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int edge = first; edge < end; edge++) {
      double value = values[graph.target[edge]];
      sum += constants[graph.chance[edge]] * value;
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    return confine(widen(sum, end - first + 1), graph.cost[action] == Graph.FREE, least, most);
  }

  /** What an action is worth if it is taken again for as long as it leads back to its node. */
  double worthRepeated(Graph graph, int action, int node, double[] values) {
    double[] constants = of(graph.constants);
    double sum = constants[graph.cost[action]];
    double leaving = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    int exits = 0;
    for (int edge = graph.firstEdge[action]; edge < graph.firstEdge[action + 1]; edge++) {
      if (graph.target[edge] != node) {
        double value = values[graph.target[edge]];
        sum += constants[graph.chance[edge]] * value;
        leaving += opposite().of(graph.constants)[graph.chance[edge]];
        least = Math.min(least, value);
        most = Math.max(most, value);
        exits++;
      }
    }
    boolean isFree = graph.cost[action] == Graph.FREE;
    if (exits == 0) {
      return isFree ? 0 : Double.POSITIVE_INFINITY;
    }
    double bound = widen(sum, exits + 1);
    boolean returns = exits < graph.firstEdge[action + 1] - graph.firstEdge[action];
    return confine(returns ? widen(bound / leaving, exits + 1) : bound, isFree, least, most);
  }

  /** A mean lies between its parts. This keeps a stretch of equal values free of any error. */
  private double confine(double bound, boolean isFree, double least, double most) {
    if (most == Double.POSITIVE_INFINITY) {
      return most;
    } else if (this == DOWN) {
      return bound < least ? least : bound;
    }
    return isFree && most < bound ? most : bound;
  }
}
