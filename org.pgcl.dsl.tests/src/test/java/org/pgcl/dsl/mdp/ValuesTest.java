package org.pgcl.dsl.mdp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.testing.Programs;

/** Exact values from the state in which every variable is 0, above all with end components. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          1/2 ~ maximize probability(x = 1) ~ while (x = 0) { { skip } [] { x := unif(1, 2) } }
          0   ~ minimize probability(x = 1) ~ while (x = 0) { { skip } [] { x := unif(1, 2) } }
          0   ~ maximize probability(x = 1) ~ while (x = 0) { adversary { skip } [] { x := 1 } }
          0   ~ minimize cost ~ while (x = 0) { { skip } [] { tick(1); x := 1 } }
          5   ~ minimize cost ~ while (x = 0) { { tick(1) } [] { tick(5); x := 1 } }
          inf ~ maximize cost ~ while (x = 0) { { tick(1) } [] { tick(5); x := 1 } }
          inf ~ minimize cost ~ x := unif(0, 1); while (x = 0) { { tick(1) } [] { tick(2) } }
          4   ~ minimize cost ~ while (x = 0) { { tick(5); x := 1 } [] { tick(1); x := unif{0, 0, 0, 1} } }
          3   ~ minimize cost ~ while (x = 0) { { tick(3); x := 1 } [] { adversary { tick(1) } [] { x := 1 } } }
          inf ~ maximize expected([x = 2] * inf) ~ while (x = 0) { { x := 1 } [] { x := unif(0, 2) } }
          1/7 ~ maximize probability(x = 3) ~ x := 1; while (0 < x < 3) { { x := x + 1 } [1/3] { x := x - 1 } }
          """)
  void findsTheLeastFixedPoint(String expected, String goal, String body) {
    Program program = Programs.lower("nat x; " + goal + "; " + body);
    Mdp mdp = new Mdp(new ControlFlow(program));
    Mdp.Action start = mdp.start(mdp.flow().state(variable -> Rational.ZERO));
    mdp.explore(1000);
    assertThat(mdp.isComplete()).isTrue();
    Values values = Measure.of((Goal.Bound) program.goal()).on(mdp, ExtendedRational.ZERO);
    assertThat(values.of(start)).hasToString(expected);
  }
}
