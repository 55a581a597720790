package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.ValueResult.Bounds;
import org.pgcl.dsl.api.ValueResult.Values;

/** The programs have one variable {@code x}, which starts at 0. */
class ValueTest {
  private static final Options PATIENT = Options.DEFAULT.withTimeout(Duration.ofHours(1));
  private static final ValueRequest REQUEST = ValueRequest.at("x=0").withMaxStates(20_000);

  private static ValueResult value(String text, ValueRequest request, Options options) {
    try (Pgcl pgcl = Pgcl.createLazily()) {
      return pgcl.value(Source.of("test", "nat x; " + text), request, options);
    }
  }

  private static Values values(String text) {
    ValueResult found = value(text, REQUEST, PATIENT);
    assertThat(found.result().diagnostics()).isEmpty();
    return found.values();
  }

  private static void assertTightAround(BigDecimal exact, Bounds bounds) {
    BigDecimal slack = exact.movePointLeft(7);
    assertThat(new BigDecimal(bounds.low())).isBetween(exact.subtract(slack), exact);
    assertThat(new BigDecimal(bounds.high())).isBetween(exact, exact.add(slack));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          0   ~ 1/2 ~ maximize probability(x = 1); while (x = 0) { { skip } [] { x := unif(1, 2) } }
          1   ~ 0   ~ maximize probability(x = 1); while (x = 0) { adversary { skip } [] { x := 1 } }
          0   ~ 1   ~ minimize cost; while (x = 0) { { skip } [] { tick(1); x := 1 } }
          5   ~ inf ~ minimize cost; while (x = 0) { { tick(1) } [] { tick(5); x := 1 } }
          0   ~ 7   ~ minimize cost; while (x < 3) { { x := (x + 1) % 3 } [] { tick(3 * x + 1); x := 3 } }
          1/2 ~ 1/2 ~ prove terminates; x := unif(0, 1); while (x = 0) { skip }
          1   ~ 1   ~ nat n; n := 0; while (x = 0) { n := n + 1; x := unif(0, 1) }
          3/10 ~ 3/10 ~ prove probability(x > 0) <= 1; x := 900; while (0 < x < 3000) { x := unif{x - 1, x + 1} }
          1   ~ 1   ~ prove probability(x = 3 ^ 100) <= 1; x := 1; while (x < 3 ^ 100) { x := unif{x, 3 * x} }
          """)
  void isExactOnFiniteSpaces(String min, String max, String text) {
    Values values = values(text);
    assertThat(values.min()).isEqualTo(new Bounds(min, min));
    assertThat(values.max()).isEqualTo(new Bounds(max, max));
    assertThat(values.isComplete()).isTrue();
  }

  @Test
  void mergesThePathsOfManyDraws() {
    Values values = values("maximize expected(x);" + "x := unif{x, x + 1};".repeat(60));
    assertThat(values.max()).isEqualTo(new Bounds("30", "30"));
  }

  @Test
  void copesWithDefinitionsThatDoubleInSize() {
    StringBuilder text = new StringBuilder("const c0 := x + 1;");
    for (int i = 1; i <= 50; i++) {
      text.append("const c%d := c%d + c%d;".formatted(i, i - 1, i - 1));
    }
    assertThat(values(text + "maximize expected(c50); x := 0").max().low())
        .isEqualTo("" + (1L << 50));
  }

  @Test
  void enclosesAValueWhoseFractionIsTooLong() {
    Values values =
        values(
            """
            maximize probability(x = 5000);
            while (x < 5000) { { skip } [] { x := x - 1 } [] { { x := x + 1 } [0.9999] { x := 6000 } } }
            """);
    assertThat(values.isComplete()).isTrue();
    assertThat(values.min()).isEqualTo(new Bounds("0", "0"));
    assertThat(values.max().isExact()).isFalse();
    assertTightAround(new BigDecimal("0.9999").pow(5000), values.max());
  }

  @Test
  void boundsAProbabilityOnAnInfiniteSpace() {
    Values values =
        values(
            "prove probability(x = 0) <= 1; x := 2; while (x > 0) { { x := x + 1 } [1/3] { x := x - 1 } }");
    assertThat(values.isComplete()).isFalse();
    assertTightAround(BigDecimal.ONE, values.max());
  }

  @Test
  void claimsNoUpperBoundThatUnexploredStatesCouldBreak() {
    Values values =
        values(
            "bool done; maximize expected(x); done := false;"
                + " while (not done) { { done := true } [1/2] { x := x + 1 } }");
    assertThat(new BigDecimal(values.max().low()))
        .isBetween(new BigDecimal("0.9999999"), BigDecimal.ONE);
    assertThat(values.max().high()).isEqualTo("inf");
  }

  @Test
  void aRunThatNeverEndsIsWorthNothing() {
    Values values = values("prove terminates; x := unif(0, 1); while (x > 0) { x := 2 * x }");
    assertThat(new BigDecimal(values.max().low()))
        .isBetween(new BigDecimal("0.4999999"), new BigDecimal("0.5"));
    assertThat(values.isComplete()).isFalse();
  }

  @Test
  void refusesWhereTheStatesWithinTheLimitTellNothing() {
    ValueResult found =
        value("prove terminates; while (x < 30000) { x := x + 1 }", REQUEST, PATIENT);
    assertThat(found.values()).isNull();
    assertThat(found.result().diagnostics())
        .singleElement()
        .matches(fault -> fault.code().equals("limit") && fault.help().contains("export"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          division-by-zero  ~ 2 - x ~ while (x < 3) { tick(1 / (2 - x)); x := x + 1 }
          division-by-zero  ~ k     ~ fun f(nat k) := ite(k > 0, 1 / x, 6 % k); x := floor(f(x))
          negative-value    ~ -1 + x ~ x := -1 + x
          negative-value    ~ x - 0.5 ~ maximize expected(x - 0.5); skip
          probability-range ~ x + 2 ~ { skip } [x + 2] { skip }
          probability-range ~ x := 1 : 1/2 + 2 : x ~ x := 1 : 1/2 + 2 : x
          guards-incomplete ~ if x = 1 -> {} [] x = 2 -> {} ~ if x = 1 -> {} [] x = 2 -> {}
          """)
  void pointsAtAStepThatIsIllDefined(String code, String culprit, String text) {
    Result result = value(text, REQUEST, PATIENT).result();
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    Diagnostic fault = result.diagnostics().get(0);
    assertThat(fault.code()).isEqualTo(code);
    assertThat(("nat x; " + text).substring(fault.location().offset())).startsWith(culprit);
    assertThat(fault.state()).containsKey("x");
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    AtomicBoolean heard = new AtomicBoolean();
    ValueResult found =
        value(
            "while (x >= 0) { x := x + 1 }",
            REQUEST.withProgress(progress -> heard.set(progress.done() > 1000)),
            PATIENT.withCancellation(heard::get));
    assertThat(found.values()).isNull();
    assertThat(found.result().verdict()).isEqualTo(Verdict.UNPROVED);
  }
}
