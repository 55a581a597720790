package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.Editing.apply;
import static org.pgcl.dsl.ide.Editing.cursor;
import static org.pgcl.dsl.ide.Editing.example;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Region;

class QuickFixTest {
  @RegisterExtension static final Editing EDITING = new Editing();

  private static final String SMALLER =
      """
      nat x, y, z; // Ties are allowed.
      ‸minimize expected(z) <= min(x, y);
      { z := x } [] { z := y }
      """;

  private static List<Fix> fixes(String marked) {
    return EDITING.proved(marked).fixes(new Region(cursor(marked), 0));
  }

  private static Fix fix(String marked, String title) {
    List<Fix> fixes = fixes(marked);
    return fixes.stream()
        .filter(fix -> fix.title().startsWith(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError(title + " is not among " + fixes));
  }

  private static String fixed(String marked, String title) {
    return apply(Editing.plain(marked), fix(marked, title).edits());
  }

  private static void assertVerified(String text) {
    assertThat(EDITING.proved(text).verdict()).as(text).contains(Verdict.VERIFIED);
  }

  @Test
  void resolvingChoicesWritesAStrategyThatVerifies() {
    String all = fixed(SMALLER, "Resolve choices (all optimal strategies)");
    String one = fixed(SMALLER, "Resolve choices (one strategy)");
    assertThat(List.of(all, one))
        .doesNotHaveDuplicates()
        .allMatch(text -> text.contains("// Ties are allowed.\nprove expected(z)"))
        .allSatisfy(QuickFixTest::assertVerified);
    assertThat(EDITING.proved(SMALLER).strategy(true)).contains(one);
  }

  @Test
  void theStrategyCanGoToANewFile() {
    Fix fix = fix(SMALLER, "Write the strategy");
    assertThat(fix.edits()).isEmpty();
    assertThat(fix.newFile().text()).isEqualTo(fixed(SMALLER, "Resolve choices (all"));
    assertThat(fix.newFile().freeName(name -> false)).isEqualTo("a.strategy.pgcl");
    assertThat(fix.newFile().freeName("a.strategy.pgcl"::equals)).isEqualTo("a.strategy-2.pgcl");
  }

  @Test
  void onlyAVerifiedGoalThatAsksForAStrategyOffersOne() {
    assertThat(fixes(SMALLER.replace("min(x, y)", "0"))).isEmpty();
    assertThat(fixes(SMALLER.replace("minimize", "prove").replace("min(", "max("))).isEmpty();
    assertThat(fixes("‸" + Editing.plain(SMALLER))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "‸fresh := 1|nat",
        "‸fresh := fresh + i|int",
        "‸fresh := unif(-1, 1)|int",
        "‸fresh := 1 : 1/2 + (-1) : 1/2|int",
        "i := ‸fresh|nat",
        "‸fresh := 0; fresh := fresh / 2|real",
        "‸fresh := i < 2|bool",
        "while (‸fresh) { skip }|bool",
        "i := [‸fresh]|bool"
      })
  void anUnknownVariableGetsAFittingType(String statement, String type) {
    assertThat(fixed("int i;\n" + statement, "Declare"))
        .isEqualTo("int i;\n" + type + " fresh;\n" + Editing.plain(statement));
  }

  @Test
  void aDeclarationFitsIntoTheHeader() {
    assertThat(fixed("// Title\r\n‸v := 1", "Declare")).isEqualTo("// Title\r\nnat v;\r\nv := 1");
    assertThat(fixed("nat a; // a\n‸v := 1", "Declare")).isEqualTo("nat a; // a\nnat v;\nv := 1");
    assertThat(fixed("nat a; ‸v := 1", "Declare")).isEqualTo("nat a; nat v; v := 1");
    assertThat(fixed("nat a ‸v := 1", "Declare")).isEqualTo("nat a; nat v; v := 1");
  }

  @Test
  void aMisspeltNameCanBeCorrected() {
    assertThat(fixed("nat count; ‸cuont := 1", "Change to `count`"))
        .isEqualTo("nat count; count := 1");
    assertThat(fixes("nat x; x := ‸mxa(x, 1)"))
        .extracting(Fix::title)
        .containsExactly("Change to `max`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "if x < 1 -> { } [] x > /* a */ 1 -> { }# [] x >= 1 & x <= 1",
        "adversary if b -> { } [] not x = 2 -> { }# [] not b & x = 2",
        "if (b || 0 < x < 3) -> { }# [] not (b || 0 < x < 3)",
        "if 0 < x < 3 -> { }# [] not (0 < x < 3)"
      })
  void theMissingBranchCoversTheOtherStates(String choice, String added) {
    String text = fixed("nat x; bool b; ‸" + choice, "Add the missing branch");
    assertThat(text).endsWith(choice + " " + added + " -> { skip }");
    assertVerified(text);
  }

  @Test
  void theMissingBranchTakesALineIfTheOthersDo() {
    assertThat(fixed("nat x;\n  ‸if x = 0 -> { }\n  [] x = 1 -> { };\nskip", "Add the missing"))
        .endsWith("[] x = 1 -> { }\n  [] x != 0 & x != 1 -> { skip };\nskip");
  }

  @Test
  void anInvariantCanBeMadeToAgreeOnExit() {
    String marked =
        """
        nat c, x;
        prove expected(x + 2) <= x + 2;
        while (c = 1) invariant ‸[c = 1] * (x + 2) { c := 0 }
        """;
    assertThat(EDITING.proved(marked).verdict()).contains(Verdict.UNPROVED);
    assertVerified(fixed(marked, "Make the invariant agree"));
  }

  @Test
  void anInferredAnnotationCanBeInsertedFromItsLoopOrTheGoal() {
    String atLoop =
        fixed(example("nim").replace("while", "‸while"), "Insert the inferred `ranking");
    String atGoal = fixed(example("nim").replace("maximize", "‸maximize"), "Insert all inferred");
    assertThat(atLoop).contains("[turn = 2]\n  ranking ").isEqualTo(atGoal);
    assertVerified(atLoop);
  }
}
