package org.pgcl.dsl.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.machine.Monitor;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.testing.Programs;

class SimulatorTest {
  private static final String GEOMETRIC =
      "minimize cost; while (x = 0) { tick(1/3); { x := 1 } [1/4] { skip } }";

  private static Simulator simulator(String text, long seed, long mostSteps) {
    Program program = Programs.lower("real x; " + text);
    return new Simulator(program, InitialState.parse(program, "x=0"), seed, mostSteps);
  }

  private static Tally sample(String text, long runs, long mostSteps) {
    return simulator(text, 1, mostSteps).sample(runs, 2, Monitor.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          3.5  ~ maximize expected(x); x := unif(1, 6)
          2.75 ~ maximize expected(x); x := 9 : 0 + 2 : 1/4 + 3 : 3/4 + 50 : 0
          2    ~ maximize expected(x); if true -> { x := 1 } [] x > 0 -> { x := 9 } [] true -> { x := 3 }
          0.5  ~ maximize probability(x = 1); adversary { x := 1 } [] { x := 2 }
          0.25 ~ maximize probability(x = 3); while (x < 3) { { x := x + 1 } [(x + 1) / (x + 2)] { x := 9 } }
          """)
  void theIntervalHoldsTheTrueMean(double mean, String text) {
    Tally tally = sample(text, 40_000, 1000);
    assertThat(mean).isBetween(tally.low(), tally.high());
    assertThat(tally.high() - tally.low()).isLessThan(0.05);
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnTheThreads() {
    Tally alone = simulator(GEOMETRIC, 7, 1000).sample(10_001, 1, Monitor.NONE);
    assertThat(alone.runs()).isEqualTo(10_001);
    assertThat(simulator(GEOMETRIC, 7, 1000).sample(10_001, 5, Monitor.NONE))
        .usingRecursiveComparison()
        .isEqualTo(alone);
    assertThat(simulator(GEOMETRIC, 8, 1000).sample(10_001, 1, Monitor.NONE).mean())
        .isNotEqualTo(alone.mean());
  }

  @Test
  void theIntervalsMissAboutAsOftenAsTheySay() {
    Simulator first = simulator(GEOMETRIC, 0, 1000);
    long misses =
        LongStream.range(0, 1000)
            .mapToObj(seed -> new Simulator(first.program(), first.start(), seed, 1000))
            .map(each -> each.sample(1000, 1, Monitor.NONE))
            .filter(tally -> tally.low() > 4.0 / 3 || tally.high() < 4.0 / 3)
            .count();
    assertThat(misses).isBetween(2L, 25L);
  }

  @Test
  void aProbabilityKeepsItsDoubtWhenAllRunsAgree() {
    Tally tally = sample("maximize probability(x = 0); skip", 100, 10);
    assertThat(tally.low()).isCloseTo(0.9378, within(1e-4));
    assertThat(tally.high()).isEqualTo(1);
  }

  @Test
  void aRunThatIsCutOffKeepsOnlyItsCosts() {
    Tally costly = sample("minimize cost; while (true) { tick(2) }", 10, 100);
    assertThat(costly.outOfSteps()).isEqualTo(10);
    assertThat(costly.mean()).isEqualTo(100);
    assertThat(sample("maximize expected(1); while (true) { skip }", 10, 100).mean()).isZero();
    assertThat(
            sample("maximize expected(x); x := 2; while (true) { x := x * x }", 3, 100).tooLong())
        .isEqualTo(3);
  }

  @Test
  void longNumbersStayExactThroughALongRun() {
    String text =
        "maximize expected(x - 2 ^ 70); x := 2 ^ 70; while (x < 2 ^ 70 + 9000) { x := x + 1/3 }";
    assertThat(sample(text, 2, 100_000).mean()).isEqualTo(9000);
  }

  @Test
  void theTraceIsTheFirstRun() {
    Simulator simulator = simulator(GEOMETRIC, 3, 1000);
    Trace trace = simulator.trace(2, Monitor.NONE);
    Tally first = simulator.sample(1, 1, Monitor.NONE);
    assertThat(trace.worth()).isEqualTo(first.mean());
    assertThat(trace.steps()).isEqualTo(first.steps());
    assertThat(trace.events())
        .hasSize(2)
        .last()
        .extracting(Trace.Event::effect)
        .isEqualTo("tick(1/3)");
  }
}
