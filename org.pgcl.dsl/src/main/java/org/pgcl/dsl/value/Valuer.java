package org.pgcl.dsl.value;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.machine.Machine;
import org.pgcl.dsl.machine.Monitor;
import org.pgcl.dsl.machine.Numbers;
import org.pgcl.dsl.machine.Payoff;
import org.pgcl.dsl.machine.Workers;
import org.pgcl.dsl.mdp.Components;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statements;

/** Works out the least and the greatest value of a program from one state. */
public final class Valuer {
  /** The work allowed for each second of the time limit: about a third of what fits in it. */
  private static final long SWEEP_WORK = 80_000_000;

  private static final long FRACTION_WORK = 5_000_000;
  private static final Duration LONGEST = Duration.ofDays(365);

  private static final int FIRST_PREFIX = 2000;
  private static final int PREFIX_GROWTH = 8;
  private static final double TIGHT = 1e-10;

  private final Monitor monitor;
  private final double seconds;
  private final long deadline;
  private final double beyond;

  private Valuer(Duration time, long deadline, double beyond, Monitor monitor) {
    this.monitor = monitor;
    this.seconds = time.toMillis() / 1000.0;
    this.deadline = deadline;
    this.beyond = beyond;
  }

  /**
   * The values are exact where that is feasible, and else enclosed.
   *
   * @param limit when it has passed, the bounds at hand are the result
   * @throws Rejected if a step is ill-defined, or if the states within the limits tell nothing
   */
  public static Extremes extremes(
      Program program, InitialState start, int mostStates, Duration limit, Monitor monitor) {
    Duration time = limit.compareTo(LONGEST) < 0 ? limit : LONGEST;
    long begin = System.nanoTime();
    Payoff payoff = Payoff.of(program);
    Explorer explorer = new Explorer(new Machine(program, start), payoff.countsCost());
    Graph graph = explorer.explore(mostStates, begin + time.toNanos() / 2, monitor);
    if (graph.isComplete()) {
      return new Valuer(time, begin + time.toNanos(), 0, monitor).solve(graph, 1);
    }
    ExtendedRational most =
        payoff.countsCost()
            ? ExtendedRational.INFINITY
            : new Ceiling(start, Statements.assigned(program.body())).of(payoff.post());
    Numbers numbers = new Numbers();
    double beyond = Rounding.UP.of(numbers.encode(most), numbers);
    return new Valuer(time, begin + time.toNanos(), beyond, monitor)
        .solvePrefixes(graph, explorer.obstacle());
  }

  /** The nearest states often decide the value, and are solved much faster than all. */
  private Extremes solvePrefixes(Graph graph, @Nullable String obstacle) {
    Enclosure nothing = Enclosure.of(0, beyond);
    Enclosure min = nothing;
    Enclosure max = nothing;
    for (long size = FIRST_PREFIX; ; size *= PREFIX_GROWTH) {
      Extremes part = solve(graph.prefix((int) Math.min(size, graph.size())), 0.2);
      boolean isFinal = isFinal(min, part.min()) && isFinal(max, part.max());
      min = min.intersect(part.min());
      max = max.intersect(part.max());
      if (isFinal || size >= graph.size() || System.nanoTime() - deadline > 0) {
        break;
      }
    }
    if (saysNothing(min) && saysNothing(max)) {
      if (obstacle != null) {
        throw new LimitExceeded(obstacle);
      }
      String message =
          String.format(
              Locale.ROOT,
              "this program is past the limits of `value`: its first %,d states tell nothing",
              graph.size());
      throw new Rejected(
          Finding.of(Code.LIMIT, Span.NONE, message)
              .withHelp(
                  "raise --max-states or --timeout, or give the model to a model checker with"
                      + " `pgcl export --to prism`"));
    }
    return new Extremes(min, max, graph.size(), false);
  }

  private boolean saysNothing(Enclosure value) {
    return !value.isExact() && value.equals(Enclosure.of(0, beyond));
  }

  /** Whether it is tight, or has no upper end and a lower one that has stopped rising. */
  private static boolean isFinal(Enclosure before, Enclosure now) {
    double low = Numbers.approximate(now.low());
    if (now.high().isInfinite() && !now.isExact()) {
      return low > 0 && Math.abs(low - Numbers.approximate(before.low())) <= TIGHT * low;
    }
    return now.isExact() || Numbers.approximate(now.high()) - low <= TIGHT * low;
  }

  private Extremes solve(Graph graph, double share) {
    Components components = graph.components();
    Stream<Boolean> aims = graph.hasChoices() ? Stream.of(false, true) : Stream.of(true);
    List<Enclosure> values =
        Workers.run(
            aims.<Supplier<Enclosure>>map(aim -> () -> solve(graph, components, aim, share))
                .toList());
    return new Extremes(values.get(0), values.get(values.size() - 1), graph.size(), true);
  }

  private Enclosure solve(Graph graph, Components components, boolean maximizes, double share) {
    Arena arena = new Arena(graph, maximizes, budget("bounding values", share * SWEEP_WORK));
    Intervals intervals = new Intervals(arena, components, beyond, true);
    return new Fractions(arena, intervals, budget("finding fractions", share * FRACTION_WORK))
        .solve()
        .map(value -> new Enclosure(value, value))
        .orElseGet(() -> Enclosure.of(intervals.low[0], intervals.high[0]));
  }

  private Budget budget(String activity, double workEachSecond) {
    return new Budget(activity, (long) (workEachSecond * seconds), deadline, monitor);
  }
}
