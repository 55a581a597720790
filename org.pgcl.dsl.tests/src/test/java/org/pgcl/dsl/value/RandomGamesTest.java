package org.pgcl.dsl.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.machine.Machine;
import org.pgcl.dsl.machine.Monitor;
import org.pgcl.dsl.machine.Numbers;
import org.pgcl.dsl.machine.Payoff;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.RandomPrograms;

/** Each fast path against the plain exact semantics, on seeded random programs. */
class RandomGamesTest {
  private static final Duration DAY = Duration.ofDays(1);
  private static final long AMPLE = 200_000_000;

  static LongStream seeds() {
    return LongStream.range(0, 300);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPathAgreesWithThePlainSemantics(long seed) {
    String text = RandomPrograms.of(seed);
    Program program = Programs.lower(text);
    InitialState start = InitialState.parse(program, RandomPrograms.START);
    Extremes found = Valuer.extremes(program, start, 10_000, DAY, Monitor.NONE);
    Graph graph =
        new Explorer(new Machine(program, start), Payoff.of(program).countsCost())
            .explore(10_000, tomorrow(), Monitor.NONE);
    for (boolean maximizes : new boolean[] {false, true}) {
      ExtendedRational exact = reference(program, start, maximizes);
      assertThat(maximizes ? found.max() : found.min())
          .as(text)
          .isEqualTo(new Enclosure(exact, exact));
      for (boolean guesses : new boolean[] {false, true}) {
        String what = text + (maximizes ? "max" : "min") + (guesses ? "" : " by sweeps");
        Enclosure tight = enclose(graph, maximizes, guesses, AMPLE);
        assertThat(exact).as(what).isBetween(tight.low(), tight.high());
        assertThat(Numbers.approximate(tight.high()))
            .as(what)
            .isLessThanOrEqualTo(Numbers.approximate(tight.low()) * (1 + 1e-5));
        for (long work : new long[] {0, 2000, 20_000}) {
          Enclosure hasty = enclose(graph, maximizes, guesses, work);
          assertThat(exact).as(what).isBetween(hasty.low(), hasty.high());
        }
        Enclosure partial =
            enclose(graph.prefix(1 + graph.size() * 2 / 3), maximizes, guesses, AMPLE);
        assertThat(exact).as(what).isBetween(partial.low(), partial.high());
      }
    }
  }

  @Test
  void aCycleThatIsTooDenseToEliminateIsStillEnclosedTightly() {
    Program program =
        Programs.lower(
            """
            nat x;
            maximize probability(x = 2003);
            while (x < 2003) {
              { x := unif{(x + 1) % 2003, (7 * x) % 2003, (x * x) % 2003} } [0.9] { x := 2003 };
              if (x < 2003) { { x := 2004 } [1/20] { skip } }
            }
            """);
    Graph graph =
        new Explorer(new Machine(program, InitialState.parse(program, "x=0")), false)
            .explore(10_000, tomorrow(), Monitor.NONE);
    Enclosure found = enclose(graph, true, true, AMPLE);
    assertThat(ExtendedRational.of(Rational.of(20, 29))).isBetween(found.low(), found.high());
    assertThat(Numbers.approximate(found.high()) - Numbers.approximate(found.low()))
        .isLessThan(1e-10);
  }

  @Test
  void smallCyclesStayTightWhenTimeHasRunOut() {
    Program program =
        Programs.lower(
            """
            nat x, y;
            maximize probability(x = 3000);
            while (x < 3000 & y < 9) { { x := x + 1; y := 0 } [0.7] { y := unif{y + 1, y - 1} } }
            """);
    Graph graph =
        new Explorer(new Machine(program, InitialState.parse(program, "x=0,y=0")), false)
            .explore(100_000, tomorrow(), Monitor.NONE);
    Budget late = new Budget("", AMPLE, System.nanoTime(), Monitor.NONE);
    Intervals found = new Intervals(new Arena(graph, true, late), graph.components(), 1, true);
    assertThat(found.high[0] - found.low[0]).isBetween(0.0, 1e-9);
  }

  private static ExtendedRational reference(
      Program program, InitialState start, boolean maximizes) {
    Mdp mdp = new Mdp(start.flow());
    Mdp.Action first = mdp.start(start.state());
    mdp.explore(100_000);
    assertThat(mdp.isComplete()).isTrue();
    Payoff payoff = Payoff.of(program);
    return new Measure(payoff.post(), payoff.countsCost(), maximizes, !maximizes)
        .on(mdp, ExtendedRational.ZERO)
        .of(first);
  }

  private static Enclosure enclose(Graph graph, boolean maximizes, boolean guesses, long work) {
    Arena arena = new Arena(graph, maximizes, new Budget("", work, tomorrow(), Monitor.NONE));
    Intervals intervals =
        new Intervals(arena, graph.components(), Double.POSITIVE_INFINITY, guesses);
    return Enclosure.of(intervals.low[0], intervals.high[0]);
  }

  private static long tomorrow() {
    return System.nanoTime() + DAY.toNanos();
  }
}
