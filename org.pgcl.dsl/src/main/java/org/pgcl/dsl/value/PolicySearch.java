package org.pgcl.dsl.value;

import java.util.function.BooleanSupplier;

/**
 * Guesses bounds by policy iteration on a game in which each step shrinks or swells the value a
 * little. That bias gives the guess the slack to pass a check with directed rounding.
 */
final class PolicySearch {
  /** How a search ended. After {@code FAILED} the values mean nothing. */
  enum Outcome {
    OPTIMAL,
    /** The guess passed the check, but better policies may exist. */
    SOUND,
    FAILED
  }

  private static final int MOST_FAILURES = 4;
  private static final double BIAS_GROWTH = 16;

  /** The bias also grows this often on the way to the mark, since a larger one settles sooner. */
  private static final int LOOSENINGS = 6;

  private final Blocks blocks;
  private final Arena arena;
  private final Budget budget;
  private final double[] values;
  private final int[] policy;
  private final PolicyValues evaluation;
  private boolean backwards;

  /**
   * Starts from the arena's choices; a merged block starts with what seems best now. Each block
   * must have an action.
   */
  PolicySearch(Blocks blocks, double[] values, double ceiling) {
    this.blocks = blocks;
    this.arena = blocks.region.arena;
    this.budget = blocks.region.budget;
    this.values = values;
    this.policy = new int[blocks.count];
    this.evaluation = new PolicyValues(blocks, policy, values, ceiling);
    for (int block = 0; block < blocks.count; block++) {
      int known = arena.choice[blocks.leader(block)];
      policy[block] = offers(block, known) ? known : blocks.best(block, values);
    }
  }

  private boolean offers(int block, int action) {
    for (int k = blocks.firstAction[block]; k < blocks.firstAction[block + 1]; k++) {
      if (blocks.actions[k] == action) {
        return blocks.isSingle(block);
      }
    }
    return false;
  }

  /** Leaves its last guess in the values, and its last policy in the arena. */
  Outcome run(Rounding side, BooleanSupplier check, long mark) {
    Outcome outcome = search(side == Rounding.UP ? leastBias() : -leastBias(), check, mark);
    for (int block = 0; block < blocks.count; block++) {
      if (blocks.isSingle(block)) {
        arena.choice[blocks.leader(block)] = policy[block];
      }
    }
    return outcome;
  }

  /** Somewhat more than the rounding error of the widest action. */
  private double leastBias() {
    int widest = 0;
    for (int action : blocks.actions) {
      widest =
          Math.max(widest, blocks.graph.firstEdge[action + 1] - blocks.graph.firstEdge[action]);
    }
    return (widest + 16) * Rounding.ULP;
  }

  private Outcome search(double firstBias, BooleanSupplier check, long mark) {
    long stride = (mark - budget.spent()) / LOOSENINGS;
    long loosening = budget.spent() + stride;
    double bias = firstBias;
    int failures = 0;
    while (failures < MOST_FAILURES) {
      long before = budget.spent();
      if (!evaluation.update(bias, mark)) {
        break;
      } else if (!budget.isBefore(mark)) {
        return check.getAsBoolean() ? Outcome.SOUND : Outcome.FAILED;
      }
      long until = Math.min(mark, 2 * budget.spent() - before);
      // From above any choice of the minimizer gives a bound, and it has chosen already.
      boolean isStable = !(bias < 0 && improve(false, bias, until)) && !improve(true, bias, until);
      if (isStable && check.getAsBoolean()) {
        return Outcome.OPTIMAL;
      } else if (isStable) {
        failures++;
        bias *= BIAS_GROWTH;
      } else if (!budget.isBefore(loosening)) {
        loosening += stride;
        bias *= BIAS_GROWTH;
      }
    }
    return Outcome.FAILED;
  }

  /** Passes are cheaper than evaluations, so they go on until the mark while they find gains. */
  private boolean improve(boolean maximizer, double bias, long mark) {
    boolean changed = improve(maximizer, bias);
    boolean goesOn = changed;
    while (goesOn && budget.isBefore(mark)) {
      goesOn = improve(maximizer, bias);
    }
    return changed;
  }

  /** Switches one player to clearly better actions, and passes the gains on as it goes. */
  private boolean improve(boolean maximizer, double bias) {
    budget.spend(blocks.region.edges + 6L * blocks.actions.length);
    backwards = !backwards;
    boolean changed = false;
    for (int i = 0; i < blocks.count; i++) {
      int block = backwards ? blocks.count - 1 - i : i;
      boolean hasChoice = blocks.firstAction[block + 1] - blocks.firstAction[block] > 1;
      if (hasChoice && blocks.maximizes(block) == maximizer) {
        int best = blocks.best(block, values);
        double now = worth(policy[block]);
        double gain = maximizer ? worth(best) - now : now - worth(best);
        if (gain > now * Math.abs(bias) / 4 + 100 * Rounding.TINY) {
          policy[block] = best;
          changed = true;
        }
      }
      if (changed) {
        blocks.assign(block, evaluation.step(block, bias), values);
      }
    }
    return changed;
  }

  private double worth(int action) {
    return Rounding.DOWN.worth(blocks.graph, action, values);
  }
}
