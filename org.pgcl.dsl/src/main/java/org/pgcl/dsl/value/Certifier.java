package org.pgcl.dsl.value;

import java.util.function.BooleanSupplier;

/**
 * Finds bounds on the least fixed point of Φ, the step of the game on some blocks. However they
 * were guessed, they rest on three facts, each applied with directed rounding:
 *
 * <ul>
 *   <li>Φ takes a bound from below to another.
 *   <li>If L &lt; Φ(L) wherever L &gt; 0, then L is a bound from below. Where L exceeded the fixed
 *       point most, Φ(L) could not exceed it by more.
 *   <li>If Φ(U) ≤ U, then U is a bound from above.
 * </ul>
 */
final class Certifier {
  /** The share of the budget for policy iteration. Sweeps get the rest. */
  private static final double GUESSING = 0.75;

  /** Sweeps stop once none changes a value by more than this share. */
  private static final double SETTLED = 1e-12;

  private static final double OPTIMISM = 1e-7;

  /** Taken off a guess from below, so that its tiny values are 0. */
  private static final double DUST = 1e20 * Rounding.TINY;

  private final Blocks blocks;
  private final Arena arena;
  private final Budget budget;
  private final double[] values;
  private final double ceiling;
  private boolean backwards;
  private double rise;
  private double fall;

  /** No block is worth more than the ceiling. */
  Certifier(Blocks blocks, double[] values, double ceiling) {
    this.blocks = blocks;
    this.arena = blocks.region.arena;
    this.budget = blocks.region.budget;
    this.values = values;
    this.ceiling = ceiling;
  }

  /**
   * Raises the values, which are bounds from below, and notes the best choices. For single nodes.
   */
  void fromBelow(long mark, boolean guesses) {
    if (guesses && guess(Rounding.DOWN, this::isBelow, mark)) {
      return;
    }
    do {
      sweep(Rounding.DOWN, true);
    } while (rise > SETTLED && budget.isBefore(mark));
    // Short of the fixed point, what looks best to the minimizer may be to stall.
    for (int block = 0; rise <= SETTLED && block < blocks.count; block++) {
      arena.choice[blocks.leader(block)] = blocks.best(block, values);
    }
  }

  /** Turns the values, which are estimates, into bounds from above. */
  void fromAbove(long mark, boolean guesses) {
    if (guesses && guess(Rounding.UP, this::isAbove, mark)) {
      return;
    }
    for (int block = 0; block < blocks.count; block++) {
      double hope = values[blocks.leader(block)] * (1 + OPTIMISM) + DUST;
      blocks.assign(block, Math.min(hope, ceiling), values);
    }
    // After a sweep in which nothing rose, Φ(U) ≤ U holds.
    long patience = ceiling == Double.POSITIVE_INFINITY ? mark : towards(mark, 0.5);
    do {
      sweep(Rounding.UP, false);
    } while (rise > 0 && budget.isBefore(patience));
    if (rise > 0) {
      for (int block = 0; block < blocks.count; block++) {
        blocks.assign(block, ceiling, values);
      }
    }
    do {
      sweep(Rounding.UP, true);
    } while (fall > SETTLED && budget.isBefore(mark));
  }

  /** The mark at which this share of the way to another is done. */
  private long towards(long mark, double share) {
    return budget.spent() + (long) (share * (mark - budget.spent()));
  }

  /** Leaves a guess that passed the check, or else the values as they were; whether it is tight. */
  private boolean guess(Rounding side, BooleanSupplier check, long mark) {
    for (int block = 0; block < blocks.count; block++) {
      if (blocks.firstAction[block] == blocks.firstAction[block + 1]) {
        return false;
      }
    }
    double[] saved = blocks.save(values);
    PolicySearch.Outcome outcome =
        new PolicySearch(blocks, values, ceiling).run(side, check, towards(mark, GUESSING));
    if (outcome == PolicySearch.Outcome.FAILED) {
      blocks.restore(saved, values);
    }
    return outcome == PolicySearch.Outcome.OPTIMAL;
  }

  private boolean isBelow() {
    for (int block = 0; block < blocks.count; block++) {
      double value = values[blocks.leader(block)] - DUST;
      blocks.assign(block, value > 0 ? value : 0, values);
    }
    for (int block = 0; block < blocks.count; block++) {
      double value = values[blocks.leader(block)];
      if (!(value == 0 || value < blocks.worth(block, Rounding.DOWN, values))) {
        return false;
      }
    }
    return true;
  }

  private boolean isAbove() {
    for (int block = 0; block < blocks.count; block++) {
      double worth = Math.min(ceiling, blocks.worth(block, Rounding.UP, values));
      if (!(worth <= values[blocks.leader(block)])) {
        return false;
      }
    }
    return true;
  }

  /** Applies Φ in place, and notes the largest relative changes. */
  private void sweep(Rounding rounding, boolean onlyTightens) {
    budget.spend(blocks.region.edges + 4L * blocks.actions.length);
    rise = 0;
    fall = 0;
    for (int i = 0; i < blocks.count; i++) {
      int block = backwards ? blocks.count - 1 - i : i;
      double old = values[blocks.leader(block)];
      double worth = blocks.worth(block, rounding, values);
      worth = worth > ceiling ? ceiling : worth;
      if (worth > old && !(onlyTightens && rounding == Rounding.UP)) {
        rise = Math.max(rise, change(old, worth));
        blocks.assign(block, worth, values);
      } else if (worth < old && rounding == Rounding.UP) {
        fall = Math.max(fall, change(worth, old));
        blocks.assign(block, worth, values);
      }
    }
    backwards = !backwards;
  }

  private static double change(double less, double more) {
    return more == Double.POSITIVE_INFINITY ? 1 : (more - less) / more;
  }
}
