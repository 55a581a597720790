package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.Editing.cursor;
import static org.pgcl.dsl.ide.Editing.example;
import static org.pgcl.dsl.ide.Editing.textOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Hint;
import org.pgcl.dsl.ide.api.Hover;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;

/** Markers, hovers and hints. */
class ProofDisplayTest {
  @RegisterExtension static final Editing EDITING = new Editing();

  private static final String CHOICE =
      """
      nat x, y, z;
      minimize expected(z);
      if true -> { z := x }
      [] true -> { z := y };
      skip;
      z := z + 1
      """;

  @Test
  void aVerifiedGoalShowsTheBoundThatWasFound() {
    Snapshot file = EDITING.proved("nat x; minimize expected(x); x := 2; { x := 7 } [] { skip }");
    Problem goal = file.problems().get(0);
    assertThat(file.problems()).hasSize(1);
    assertThat(goal.severity()).isEqualTo(Problem.Severity.INFORMATION);
    assertThat(textOf(file, goal.region())).isEqualTo("minimize expected(x)");
    assertThat(goal.message()).contains("expected(x) <= 2");
  }

  @Test
  void aGoalThatNeedsASearchIsVerifiedWithNoShortfall() {
    Snapshot file =
        EDITING.proved(
            "nat n; minimize cost <= n; while (0 < n) { { tick(1) } [] { tick(2) }; n := n - 1 }");
    assertThat(file.problems()).extracting(Problem::code).containsExactly(Problem.VERIFIED);
  }

  @Test
  void aFailedInvariantShowsItsState() {
    Snapshot file =
        EDITING.proved(
            """
            nat c [0, 1]; prove expected(c) <= 1;
            while (c = 1) invariant [c = 1] { tick(1); c := 2 }
            """);
    assertThat(file.problems())
        .noneMatch(problem -> problem.code().equals(Problem.VERIFIED))
        .filteredOn(problem -> problem.code().equals("not-inductive"))
        .first()
        .satisfies(
            problem -> {
              assertThat(textOf(file, problem.region())).isEqualTo("[c = 1]");
              assertThat(problem.state()).containsKey("c");
              assertThat(problem.describe("\n")).contains("c = " + problem.state().get("c"));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {":= x|x + 1|z + 1", "z := y|y + 1|z + 1", "skip|z + 1|z + 1", ":= z|z + 1|z"})
  void aStatementShowsItsExpectations(String place, String before, String after) {
    assertThat(EDITING.proved(CHOICE).hover(CHOICE.indexOf(place)).orElseThrow().sections())
        .endsWith(
            new Hover.Section("expectation before", before),
            new Hover.Section("expectation after", after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x := 1 + ‸x|nat x [0, 3]",
        "x := x ‸- 1|type: nat",
        "x := floor(x ‸/ 2)|type: real",
        "x := ‸floor(x / 2)|type: int",
        "requires x ‸< 2|type: bool",
        "const ‸c := inf|type: real, or inf",
        "x := x ‸/ 2; x := ; skip|type: real"
      })
  void anExpressionShowsItsType(String code, String shown) {
    String marked = "nat y, x [0, 3]; " + code;
    assertThat(EDITING.checked(marked).hover(cursor(marked)).orElseThrow().plainText())
        .contains(shown);
  }

  @Test
  void commentsAndUnprovedStatementsShowNothing() {
    assertThat(EDITING.proved("nat x; prove cost <= 1; x := /* a */ 1").hover(32)).isEmpty();
    assertThat(EDITING.checked(CHOICE).hover(CHOICE.indexOf("if"))).isEmpty();
  }

  private static String withHints(Snapshot file) {
    return Editing.apply(
        file.text(),
        file.hints().stream().map(h -> new Edit(h.offset(), 0, "«" + h.label() + "»")).toList());
  }

  @Test
  void hintsShowExpectationsAndGuards() {
    assertThat(withHints(EDITING.proved(CHOICE)))
        .containsPattern("«/// [^»]*min[^»]*»if true«⇒ (x <= y|y >= x)» ->")
        .containsPattern("\\[] true«⇒ (x >= y|y <= x)» ->")
        .endsWith("«/// z + 1»z := z + 1«/// z»\n");
  }

  @Test
  void anOpenChoiceShowsItsGuardsBeforeItsBlocks() {
    Settings guardsOnly = Editing.AT_ONCE.withHints(false, true);
    String text = "nat x; minimize expected(x); adversary {} [] {}; { x := 0 } [] { x := 1 }";
    assertThat(withHints(EDITING.proved(text, guardsOnly)))
        .contains("adversary {} [] {}; ")
        .endsWith("[] «false ->»{ x := 1 }");
  }

  @Test
  void anInferredAnnotationShowsInItsLoop() {
    assertThat(withHints(EDITING.proved(example("nim")))).contains("[turn = 2]«ranking ");
  }

  @Test
  void hintsCanBeSwitchedOff() {
    assertThat(EDITING.proved(CHOICE, Editing.AT_ONCE.withHints(false, false)).hints()).isEmpty();
    assertThat(EDITING.proved(CHOICE, Editing.AT_ONCE.withHints(true, false)).hints())
        .isNotEmpty()
        .noneMatch(hint -> hint.kind() == Hint.Kind.GUARD);
  }
}
