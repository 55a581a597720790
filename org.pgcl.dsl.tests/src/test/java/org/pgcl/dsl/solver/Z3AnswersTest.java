package org.pgcl.dsl.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.Proofs;
import org.pgcl.dsl.testing.RandomExpressions;

/** The corners of Z3's arithmetic and of its answers, on which the encoding relies. */
class Z3AnswersTest {
  private static SmtScript script(String text) {
    return new SmtScript(
        new Meaning().formula(Programs.expression(RandomExpressions.HEADER, text)), false);
  }

  private static Reply ask(String text, Protocol.Method method) {
    return Proofs.SOLVER.run(script(text), method, 60_000, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "z = -7, floor(z / 2), -4",
    "z = -7, floor(z / -2), 3",
    "z = -7, ceil(z / 2), -3",
    "r = -1/2, floor(r), -1",
    "r = -2, floor(r), -2",
    "z = -7, z % 3, 2",
    "z = -7, z % -3, 2",
    "z = -7, (z + 2) % 3, 1",
    "z = -3, 7 % z, 1",
    "z = -3, (z - 4) % z, 2",
    "z = 0, 7 % z, 0",
    "r = 0, 7 / r, 0"
  })
  void everyMethodRoundsAsTheLanguageDoes(String state, String term, String value) {
    for (Protocol.Method method : Protocol.Method.values()) {
      assertThat(ask(state + " & " + term + " = " + value, method).status())
          .isNotEqualTo(Reply.Status.UNSATISFIABLE);
    }
    assertThat(ask(state + " & " + term + " != " + value, Protocol.Method.PREPROCESSED).status())
        .isEqualTo(Reply.Status.UNSATISFIABLE);
  }

  @Test
  void aVariableThatAModelLeavesOutIsZero() {
    assertThat(Reply.parse(Protocol.SAT, script("z < r")).model())
        .containsOnlyKeys(RandomExpressions.Z, RandomExpressions.R)
        .allSatisfy((variable, value) -> assertThat(value).isEqualTo(Rational.ZERO));
  }

  @Test
  void anAlgebraicNumberIsMarkedAsAnApproximation() {
    Reply reply = ask("r * r = 2 & r < 0", Protocol.Method.NLSAT);
    assertThat(reply.irrational()).containsExactly(RandomExpressions.R);
    assertThat(reply.model().get(RandomExpressions.R))
        .isBetween(Rational.parse("-1.41421357"), Rational.parse("-1.41421356"));
  }

  @ParameterizedTest
  @CsvSource({
    "timeout, ran out of time",
    "canceled, ran out of time",
    "max. resource limit exceeded, ran out of time",
    "(resource limits reached), ran out of time",
    "max. memory exceeded, ran out of memory",
    "out of memory, ran out of memory",
    "memout, ran out of memory",
    "(incomplete (theory arithmetic)), gave up",
    "interrupted from keyboard, gave up",
    "unsat, gave up"
  })
  void noReasonMakesAnUnknownAnAnswer(String given, String shown) {
    assertThat(Reply.parse(Protocol.UNKNOWN + " " + given, script("z < r")))
        .isEqualTo(Reply.unknown(shown));
  }
}
