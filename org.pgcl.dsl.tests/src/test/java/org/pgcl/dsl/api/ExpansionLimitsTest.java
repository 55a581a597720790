package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short texts that stand for enormous values. */
class ExpansionLimitsTest {
  private static final Pgcl PGCL = Pgcl.createLazily();

  @AfterAll
  static void close() {
    PGCL.close();
  }

  /** Returns the text at fault. */
  private static String assertRefused(String definitions, String value) {
    String text = "nat x; nat y;\n" + definitions + "prove expected(x) <= 1;\nx := " + value;
    Result result = PGCL.check(Source.of("test", text), Options.DEFAULT);
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("limit");
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    Location place = result.diagnostics().get(0).location();
    return text.substring(place.offset(), place.offset() + place.length());
  }

  @Test
  void refusesDeepBrackets() {
    assertRefused("", "(".repeat(100_000) + "1" + ")".repeat(100_000));
  }

  @Test
  void refusesATowerOfPowers() {
    assertThat(assertRefused("", "9 ^ 9 ^ 9 ^ 9")).isEqualTo("9 ^ 9 ^ 9");
  }

  @Test
  void blamesTheAssignmentThatGoesPastTheLimit() {
    assertThat(assertRefused("", "y" + "; x := x * x".repeat(20))).isEqualTo("x := x * x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"f#(f#(a))", "f#(a + 1) + f#(2 * a)"})
  void refusesFunctionsThatEachCallTheLastTwice(String body) {
    assertRefused(functions(body), "f60(x)");
    assertRefused(functions(body) + "nat z [0, f60(1)];", "1");
  }

  @Test
  void aValueNamesTheLimitThatStoppedIt() {
    String text = "nat x;" + functions("f#(f#(a))") + "prove expected(x) <= 1; x := f60(x)";
    ValueResult value =
        PGCL.value(Source.of("test", text), ValueRequest.at("x=1"), Options.DEFAULT);
    assertThat(value.result().diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("different calls");
  }

  private static String functions(String body) {
    return chain("fun f0(nat a) := a + 1", "fun f@(nat a) := " + body);
  }

  /** In a link, {@code @} stands for its number and {@code #} for that of the one before. */
  private static String chain(String first, String link) {
    StringBuilder definitions = new StringBuilder(first + ";\n");
    for (int i = 0; i < 60; i++) {
      definitions.append(link.replace("@", "" + (i + 1)).replace("#", "" + i)).append(";\n");
    }
    return definitions.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "x", "x + y + 1"})
  void refusesRepeatedSquares(String first) {
    String definitions = chain("const d0 := " + first, "const d@ := d# * d#");
    assertThat(assertRefused(definitions, "d60")).matches("(d\\d+) \\* \\1");
  }
}
