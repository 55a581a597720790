package org.pgcl.dsl.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.pgcl.dsl.machine.Instruction;
import org.pgcl.dsl.machine.Machine;
import org.pgcl.dsl.machine.Monitor;
import org.pgcl.dsl.machine.Payoff;
import org.pgcl.dsl.machine.Workers;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.program.Program;

/**
 * Runs a program many times, with every choice made uniformly among its enabled branches. Each run
 * has a generator of its own, and batches of runs are summed in a fixed order, so the results do
 * not depend on the threads.
 *
 * @param mostSteps a run is cut off after this many statements
 */
public record Simulator(Program program, InitialState start, long seed, long mostSteps) {
  private static final int MOST_BATCHES = 4096;

  /**
   * The statistics of the first so many runs.
   *
   * @throws Rejected for the first of them that takes an ill-defined step
   */
  public Tally sample(long runs, int threads, Monitor monitor) {
    return new Sampling(this, runs, monitor).run(threads);
  }

  /** The first of the runs that {@link #sample} takes, with at most this many events. */
  public Trace trace(int mostEvents, Monitor monitor) {
    Machine machine = new Machine(program, start);
    List<Trace.Event> events = new ArrayList<>();
    Runner.Run run =
        new Runner(machine, Payoff.of(program).countsCost(), () -> monitor.report("tracing", 0, 1))
            .run(
                generator(0),
                mostSteps,
                (at, arm, word) -> {
                  if (events.size() < mostEvents) {
                    events.add(new Trace.Event(at.place(), describe(machine, at, arm, word)));
                  }
                });
    return new Trace(events, run.steps(), run.ending() == Runner.Ending.FINISHED, run.worth());
  }

  private static String describe(Machine machine, Instruction at, int arm, long word) {
    return switch (at.kind()) {
      case ASSIGNMENT, DRAW ->
          machine.flow().variables().get(at.slot()) + " := " + machine.show(at.slot(), word);
      case TICK -> "tick(" + machine.numbers().decode(word) + ")";
      case LOOP -> arm == 0 ? "the loop goes on" : "the loop ends";
      case CONDITIONAL -> arm == 0 ? "the condition holds" : "the condition fails";
      case FLIP -> arm == 0 ? "chance takes the left block" : "chance takes the right block";
      case CHOICE, END -> "branch " + (arm + 1);
    };
  }

  /** Both the seed and the run's number are scrambled, so that near ones share no draws. */
  private SplittableRandom generator(long run) {
    return new SplittableRandom(scramble(scramble(seed) + run));
  }

  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** One call of {@link #sample}. */
  private static final class Sampling {
    private final Simulator simulator;
    private final Payoff payoff;
    private final long runs;
    private final long batchSize;
    private final int batches;
    private final Monitor monitor;
    private final AtomicInteger nextBatch = new AtomicInteger();
    private final AtomicLong done = new AtomicLong();
    private final ConcurrentNavigableMap<Integer, Tally> tallies = new ConcurrentSkipListMap<>();
    private final ConcurrentNavigableMap<Integer, Rejected> faults = new ConcurrentSkipListMap<>();

    Sampling(Simulator simulator, long runs, Monitor monitor) {
      this.simulator = simulator;
      this.payoff = Payoff.of(simulator.program());
      this.runs = runs;
      this.batchSize = (runs - 1) / MOST_BATCHES + 1;
      this.batches = (int) ((runs - 1) / batchSize + 1);
      this.monitor = monitor;
    }

    Tally run(int threads) {
      Workers.run(Collections.<Supplier<Boolean>>nCopies(Math.min(threads, batches), this::work));
      if (!faults.isEmpty()) {
        throw Objects.requireNonNull(faults.firstEntry()).getValue();
      }
      Tally total = new Tally(payoff.isProbability());
      tallies.values().forEach(total::add);
      return total;
    }

    /** Takes batches while there are any; whether all went well. */
    private boolean work() {
      Runnable heartbeat = () -> monitor.report("simulating runs", done.get(), runs);
      Runner runner =
          new Runner(
              new Machine(simulator.program(), simulator.start()), payoff.countsCost(), heartbeat);
      while (faults.isEmpty()) {
        int batch = nextBatch.getAndIncrement();
        if (batch >= batches) {
          return true;
        }
        heartbeat.run();
        try {
          tallies.put(batch, play(runner, batch * batchSize));
        } catch (Rejected fault) {
          faults.put(batch, fault);
        }
      }
      return false;
    }

    private Tally play(Runner runner, long first) {
      Tally tally = new Tally(payoff.isProbability());
      long count = Math.min(batchSize, runs - first);
      for (long run = first; run < first + count; run++) {
        tally.add(runner.run(simulator.generator(run), simulator.mostSteps(), null));
      }
      done.addAndGet(count);
      return tally;
    }
  }
}
