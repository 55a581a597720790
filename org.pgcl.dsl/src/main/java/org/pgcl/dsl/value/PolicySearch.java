package org.pgcl.dsl.value;

/**
 * Guesses bounds by policy iteration on a game in which each step shrinks or swells the value a
 * little. That bias gives the guess the slack to pass a check with directed rounding.
 */
final class PolicySearch {
  private final Blocks blocks;
  private final Arena arena;
  private final double[] values;
  private final double ceiling;
  private final int[] policy;
  private final Elimination elimination;
  private boolean backwards;

  /** Starts from the arena's choices; a merged block starts with what seems best now. */
  PolicySearch(Blocks blocks, double[] values, double ceiling) {
    this.blocks = blocks;
    this.arena = blocks.region.arena;
    this.values = values;
    this.ceiling = ceiling;
    this.policy = new int[blocks.count];
    this.elimination = new Elimination(blocks);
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

  /** Whether it found stable policies before the mark. It changes the values either way. */
  boolean run(double bias, long mark) {
    while (arena.budget.isBefore(mark) && elimination.solve(policy, bias, values)) {
      for (int block = 0; block < blocks.count; block++) {
        blocks.assign(block, Math.min(values[blocks.leader(block)], ceiling), values);
      }
      backwards = !backwards;
      // From above any choice of the minimizer gives a bound, and it has chosen well already.
      if (!((bias < 0 && improve(false, bias)) || improve(true, bias))) {
        for (int block = 0; block < blocks.count; block++) {
          if (blocks.isSingle(block)) {
            arena.choice[blocks.leader(block)] = policy[block];
          }
        }
        return true;
      }
    }
    return false;
  }

  /** Switches one player to clearly better actions, and passes the gains on as it goes. */
  private boolean improve(boolean maximizer, double bias) {
    arena.budget.spend(2L * blocks.region.edges);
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
        blocks.assign(block, Math.min(ceiling, (1 + bias) * worth(policy[block])), values);
      }
    }
    return changed;
  }

  private double worth(int action) {
    return Rounding.DOWN.worth(blocks.graph, action, values);
  }
}
