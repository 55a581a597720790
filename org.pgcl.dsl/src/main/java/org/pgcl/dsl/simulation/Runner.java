package org.pgcl.dsl.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.machine.Instruction;
import org.pgcl.dsl.machine.Instruction.Kind;
import org.pgcl.dsl.machine.Machine;
import org.pgcl.dsl.machine.Numbers;

/**
 * Plays runs, one statement a step. At a choice it takes any enabled branch with equal probability.
 * For one thread.
 */
final class Runner {
  /** Sees each step after it is taken. */
  interface Observer {
    /** The word is the value assigned, or the amount of a tick. */
    void step(Instruction at, int arm, long word);
  }

  /** How a run ended. */
  enum Ending {
    FINISHED,
    OUT_OF_STEPS,
    NUMBER_TOO_LONG
  }

  /** One that did not finish is worth only its costs so far. */
  record Run(Ending ending, double worth, long steps) {}

  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;
  private static final int MOST_TABLE_BYTES = 1 << 20;

  private final Machine machine;
  private final Numbers numbers;
  private final boolean countsCost;
  private final Runnable heartbeat;
  private final int[] branches;

  /** For each flip and draw, the probability of all arms up to each. */
  private final double[][] thresholds;

  private int untilCheck = STEPS_BETWEEN_CHECKS;

  /** The heartbeat is called every so many steps. */
  Runner(Machine machine, boolean countsCost, Runnable heartbeat) {
    this.machine = machine;
    this.numbers = machine.numbers();
    this.countsCost = countsCost;
    this.heartbeat = heartbeat;
    this.thresholds = new double[machine.flow().size()][];
    int widest = 0;
    for (int place = 0; place < thresholds.length; place++) {
      thresholds[place] = new double[machine.at(place).arms()];
      widest = Math.max(widest, thresholds[place].length);
    }
    this.branches = new int[widest];
  }

  Run run(SplittableRandom random, long mostSteps, @Nullable Observer observer) {
    long[] state = machine.initial();
    int place = machine.flow().entry();
    double cost = 0;
    long steps = 0;
    try {
      for (Instruction at = machine.at(place); at.kind() != Kind.END; at = machine.at(place)) {
        if (steps == mostSteps) {
          return new Run(Ending.OUT_OF_STEPS, cost, steps);
        }
        if (--untilCheck == 0) {
          check(state);
        }
        Kind kind = at.kind();
        int arm = arm(at, state, random);
        long word = 0;
        if (kind == Kind.ASSIGNMENT || kind == Kind.DRAW) {
          word = machine.outcome(at, arm, state);
          state[at.slot()] = word;
        } else if (kind == Kind.TICK) {
          word = machine.amount(at, state);
          cost += countsCost ? numbers.approximate(word) : 0;
        }
        if (observer != null) {
          observer.step(at, arm, word);
        }
        place = at.next(arm);
        steps++;
      }
      return new Run(Ending.FINISHED, cost + numbers.approximate(machine.reward(state)), steps);
    } catch (LimitExceeded tooLong) {
      return new Run(Ending.NUMBER_TOO_LONG, cost, steps);
    }
  }

  private void check(long[] state) {
    untilCheck = STEPS_BETWEEN_CHECKS;
    heartbeat.run();
    if (numbers.bytes() > MOST_TABLE_BYTES) {
      numbers.keepOnly(state);
    }
  }

  private int arm(Instruction at, long[] state, SplittableRandom random) {
    Kind kind = at.kind();
    if (kind == Kind.LOOP || kind == Kind.CONDITIONAL) {
      return machine.test(at, state);
    } else if (kind == Kind.CHOICE) {
      int count = machine.enabled(at, state, branches);
      return branches[count == 1 ? 0 : random.nextInt(count)];
    } else if (kind == Kind.DRAW || kind == Kind.FLIP) {
      if (!at.hasFixedChances()) {
        accumulate(machine.chances(at, state), thresholds[at.place()]);
      }
      return firstAbove(thresholds[at.place()], random.nextDouble());
    }
    return 0;
  }

  private void accumulate(long[] chances, double[] sums) {
    double sum = 0;
    int lastPossible = 0;
    for (int arm = 0; arm < chances.length; arm++) {
      sum += numbers.approximate(chances[arm]);
      sums[arm] = sum;
      lastPossible = chances[arm] == 0 ? lastPossible : arm;
    }
    // Rounding must not leave room for an arm that cannot happen.
    Arrays.fill(sums, lastPossible, sums.length, 1);
  }

  private static int firstAbove(double[] sums, double point) {
    int low = 0;
    int high = sums.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (point < sums[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
