package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Location.Origin;

class PgclTest {
  private static final Pgcl PGCL = Pgcl.createLazily();
  private static final String CHOICE = "nat x;\nminimize expected(x);\n{ x := 1 } [] { x := 2 }\n";

  @AfterAll
  static void closeSolver() {
    PGCL.close();
  }

  @Test
  void theEditsLeadToTheProgram() {
    for (Options options : List.of(Options.DEFAULT, goal("maximize expected(x) >= 2"))) {
      Result result = PGCL.synthesize(source(CHOICE), options);
      StringBuilder text = new StringBuilder(CHOICE);
      for (int index = result.edits().size() - 1; index >= 0; index--) {
        Edit edit = result.edits().get(index);
        text.replace(edit.offset(), edit.offset() + edit.length(), edit.text());
      }
      assertThat(result.program()).isEqualTo(text.toString()).contains("false ->");
    }
  }

  @Test
  void onlySynthesisGivesAProgramAndOnlyExplainAnExplanation() {
    Result checked = PGCL.check(source(CHOICE), Options.DEFAULT);
    assertThat(checked.bound()).isEqualTo("1");
    assertThat(checked.program()).isNull();
    assertThat(checked.explanation()).isEqualTo(Explanation.NONE);
    assertThat(PGCL.explain(source(CHOICE), Options.DEFAULT).explanation().steps())
        .extracting(step -> step.statement().line())
        .contains(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      value = {
        "nat x; prove terminates; skip        $ nat x; prove cost <= x; skip",
        "nat x¶prove /* a */ terminates¶skip  $ nat x¶/* a */¶prove cost <= x;¶skip",
        "nat x; // a¶¶// b¶skip               $ nat x; // a¶prove cost <= x;¶¶// b¶skip",
        "nat x;¶const c := 1 skip             $ nat x;¶const c := 1¶prove cost <= x;¶ skip",
      })
  void theGoalOptionShowsInTheProgram(String before, String after) {
    Result result =
        PGCL.synthesize(source(before.replace("¶", "\r\n")), goal(" prove cost <= x; // why"));
    assertThat(result.program()).as(result.toString()).isEqualTo(after.replace("¶", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "'nat x;\nprove\nterminates; x := y', 3, 18",
    "'nat x; x := y', 1, 13",
    "y := 1, 1, 1"
  })
  void theGoalOptionShiftsNoPosition(String text, int line, int column) {
    Location location = onlyError(text, "prove cost\n\n<= 100000").location();
    assertThat(location)
        .isEqualTo(
            new Location(Origin.SOURCE, line, column, line, column + 1, text.indexOf('y'), 1));
  }

  @ParameterizedTest
  @CsvSource({
    "prove expected(y) <= 1, unknown-name, 16",
    "'  prove expected(x) <= true', type, 24",
    "prove expected(x) <= * 1, syntax, 22",
    "prove cost, syntax, 1",
    "prove cost <= 1; x := 0, syntax, 1",
    "expected(x) <= 1, syntax, 1",
    "'', syntax, 1",
  })
  void faultInTheGoalOptionIsPlacedThere(String goal, String code, int column) {
    Diagnostic error = onlyError(CHOICE, goal);
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.location().origin()).isEqualTo(Origin.GOAL_OPTION);
    assertThat(List.of(error.line(), error.column())).containsExactly(1, column);
  }

  @Test
  void cancelledCallIsUnproved() {
    Result result = PGCL.synthesize(source(CHOICE), Options.DEFAULT.withCancellation(() -> true));
    assertThat(result.verdict()).isEqualTo(Verdict.UNPROVED);
    assertThat(result.program()).isNull();
  }

  @Test
  void callsMayRunSideBySide() {
    assertThat(
            IntStream.range(0, 16)
                .parallel()
                .mapToObj(
                    n -> source("nat x; maximize expected(x); { x := 0 } [] { x := " + n + " }"))
                .map(source -> PGCL.synthesize(source, Options.DEFAULT).bound()))
        .isEqualTo(IntStream.range(0, 16).mapToObj(Integer::toString).toList());
  }

  @Test
  void closedInstanceStartsNoSolver() {
    Pgcl closed = Pgcl.createLazily();
    closed.close();
    assertThatIllegalStateException().isThrownBy(() -> closed.check(source(""), Options.DEFAULT));
  }

  private static Diagnostic onlyError(String text, String goal) {
    Result result = PGCL.check(source(text), goal(goal));
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.diagnostics()).hasSize(1);
    return result.diagnostics().get(0);
  }

  private static Options goal(String text) {
    return Options.DEFAULT.withGoal(text);
  }

  private static Source source(String text) {
    return Source.of("test", text);
  }
}
