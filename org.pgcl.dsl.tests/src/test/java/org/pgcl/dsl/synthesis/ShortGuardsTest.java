package org.pgcl.dsl.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Source;

class ShortGuardsTest {
  private static final Pgcl PGCL = Pgcl.create();

  @AfterAll
  static void stop() {
    PGCL.close();
  }

  private static String strategy(Source source) {
    return PGCL.synthesize(source, Options.DEFAULT).program();
  }

  private static String strategyOf(String example) {
    return strategy(Source.read(Path.of("../examples", example + ".pgcl")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          monty_hall          ~ [] false -> { switch := false }
          nested_loops        ~ if 3 * y <= z ->
          nested_loops        ~ [] 3 * y >= z ->
          nim                 ~ if (x + 2) % 4 = N % 4 || trapped ->
          gamble_payoff       ~ if p + p * q >= 2 * q ->
          gamble_tokens       ~ if p ^ 2 >= q || (p >= q & left % 2 = 1) ->
          square_or_increment ~ if x ^ 2 <= x + 1 ->
          reroll              ~ if d >= 5 ->
          """)
  void readsAsAPersonWouldWriteIt(String example, String guard) {
    assertThat(strategyOf(example)).contains(guard);
  }

  @Test
  void theSameInputGivesTheSameText() {
    String first = strategyOf("gamble_tokens");
    strategyOf("nim");
    assertThat(strategyOf("gamble_tokens")).isNotNull().isEqualTo(first);
  }

  @Test
  void theStatesOfOneGuardDoNotMisleadAGuardOnOtherVariables() {
    String text =
        """
        nat a, b, x; requires b > 5; minimize expected(x);
        if a > 2 -> { x := a } [] true -> { x := 4 } [] b > 3 & a = 0 -> { x := 0 }
        """;
    assertThat(strategy(Source.of("three.pgcl", text)))
        .contains("[] b > 3 & a = 0 ->")
        .doesNotContain("if a > 2 ->", "[] true ->");
  }

  @Test
  void aDifferenceOfNatsIsNotLeftToTruncate() {
    String text = "nat a, b; int x; minimize expected(abs(x - 1)); { x := -b + a } [] { x := 3 }";
    assertThat(PGCL.check(Source.of("difference.pgcl", text), Options.DEFAULT).bound())
        .isEqualTo("min(abs(-b + a - 1), 2)");
  }
}
