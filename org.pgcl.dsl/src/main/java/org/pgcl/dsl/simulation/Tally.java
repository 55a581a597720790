package org.pgcl.dsl.simulation;

/** The statistics of some runs. */
public final class Tally {
  /** The share of intervals that hold the true mean. */
  public static final double CONFIDENCE = 0.99;

  /** The quantile of the normal distribution for {@link #CONFIDENCE}. */
  private static final double Z = 2.5758293035489;

  /** Student's quantiles for 1 to 4 degrees of freedom, where the series below is too coarse. */
  private static final double[] FEW_RUNS = {63.657, 9.925, 5.841, 4.605};

  private final boolean isProbability;
  private long runs;
  private long steps;
  private long outOfSteps;
  private long tooLong;
  private double sum;

  /** The sum of the squared distances from the mean. */
  private double spread;

  Tally(boolean isProbability) {
    this.isProbability = isProbability;
  }

  void add(Runner.Run run) {
    merge(1, run.worth(), 0);
    steps += run.steps();
    outOfSteps += run.ending() == Runner.Ending.OUT_OF_STEPS ? 1 : 0;
    tooLong += run.ending() == Runner.Ending.NUMBER_TOO_LONG ? 1 : 0;
  }

  void add(Tally other) {
    merge(other.runs, other.sum, other.spread);
    steps += other.steps;
    outOfSteps += other.outOfSteps;
    tooLong += other.tooLong;
  }

  private void merge(long moreRuns, double moreSum, double moreSpread) {
    double gap = runs == 0 ? 0 : moreSum / moreRuns - mean();
    spread += moreSpread + gap * gap * runs * moreRuns / (runs + moreRuns);
    sum += moreSum;
    runs += moreRuns;
  }

  public long runs() {
    return runs;
  }

  public long steps() {
    return steps;
  }

  /** The runs that were cut off at the step limit. */
  public long outOfSteps() {
    return outOfSteps;
  }

  /** The runs that were cut off because a number grew too long. */
  public long tooLong() {
    return tooLong;
  }

  public double mean() {
    return sum / runs;
  }

  public double low() {
    double end = isProbability ? wilson(-1) : mean() - margin();
    return end > 0 ? Math.min(end, mean()) : 0;
  }

  public double high() {
    return isProbability ? Math.max(mean(), Math.min(1, wilson(1))) : mean() + margin();
  }

  /** Wilson's score interval, which stays honest when nearly all runs agree. */
  private double wilson(int side) {
    double root = Math.sqrt(sum * (runs - sum) / runs + Z * Z / 4);
    return (sum + Z * Z / 2 + side * Z * root) / (runs + Z * Z);
  }

  /** Half of Student's interval. */
  private double margin() {
    if (runs < 2 || !Double.isFinite(spread)) {
      return Double.POSITIVE_INFINITY;
    }
    double freedom = runs - 1.0;
    // The Cornish-Fisher series of the quantile, at Z.
    double series =
        Z + (4.9165 + (8.8348 + (12.145 + 12.06 / freedom) / freedom) / freedom) / freedom;
    double quantile = freedom <= FEW_RUNS.length ? FEW_RUNS[(int) freedom - 1] : series;
    return quantile * Math.sqrt(spread / freedom / runs);
  }
}
