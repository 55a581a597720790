package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pgcl.dsl.ide.Editing.apply;
import static org.pgcl.dsl.ide.Editing.cursor;
import static org.pgcl.dsl.ide.Editing.textOf;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.ide.api.OutlineItem;
import org.pgcl.dsl.ide.api.Refusal;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;

/** Highlighting, outline, definitions, references, renaming and formatting. */
class NavigationTest {
  @RegisterExtension static final Editing EDITING = new Editing();

  private static final String SHADOWED =
      "nat x, y; fun f(nat x, nat k) := x + y; x := f(x, 1) + max(y, 1) // x";

  @Test
  void namesAreColouredByWhatTheyStandFor() {
    Snapshot file =
        EDITING.checked("param nat N; nat cost; const c := 1; prove cost <= N; cost := abs(c)");
    assertThat(file.highlights())
        .extracting(highlight -> textOf(file, highlight.region()) + " " + highlight.style())
        .containsSubsequence(
            "N PARAMETER",
            "cost VARIABLE",
            "c CONSTANT",
            "cost KEYWORD",
            "N PARAMETER",
            "cost VARIABLE",
            "abs FUNCTION",
            "c CONSTANT");
  }

  private static Stream<String> flatten(List<OutlineItem> items, String indentation) {
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(indentation + item.kind() + " " + item.label()),
                    flatten(item.children(), indentation + "  ")));
  }

  @Test
  void theOutlineNestsLoopsAndChoices() {
    Snapshot file =
        EDITING.checked(
            """
            param nat N; nat x, y [0, 3]; const c := 1; requires x < /* small */ N;
            minimize cost;
            while (x < N) invariant 1 { { adversary if true -> { {} [] {} } } [1/2] { } }
            """);
    assertThat(flatten(file.outline(), ""))
        .containsExactly(
            "PARAMETER N",
            "VARIABLE x",
            "VARIABLE y",
            "CONSTANT c",
            "REQUIREMENT requires x < N",
            "GOAL minimize cost",
            "LOOP while (x < N)",
            "  ANNOTATION invariant 1",
            "  CHOICE adversary's choice",
            "    CHOICE choice");
    assertThat(file.outline().get(2).detail()).isEqualTo("nat [0, 3]");
  }

  @Test
  void aFormalParameterHidesAVariable() {
    Snapshot file = EDITING.checked(SHADOWED);
    assertThat(file.definition(SHADOWED.indexOf("x + y")))
        .contains(new Region(SHADOWED.indexOf("x, nat"), 1));
    assertThat(file.references(SHADOWED.indexOf("x := f") + 1))
        .extracting(Region::offset)
        .containsExactly(4, SHADOWED.indexOf("x := f"), SHADOWED.indexOf("x, 1"));
    assertThat(file.definition(SHADOWED.indexOf("max"))).isEmpty();
  }

  @Test
  void aDefinitionIsFoundBeyondASyntaxError() {
    String marked = "nat x; ) ) x := ‸x";
    assertThat(EDITING.checked(marked).definition(cursor(marked))).contains(new Region(4, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"größe'", "cost", "max", "k"})
  void renamingChangesOneSymbol(String name) throws Refusal {
    assertThat(apply(SHADOWED, EDITING.checked(SHADOWED).rename(4, name)))
        .isEqualTo(
            "nat @, y; fun f(nat x, nat k) := x + y; @ := f(@, 1) + max(y, 1) // x"
                .replace("@", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x, y|while|reserved",
        "x, y|y|already declared",
        "x, y|f|already declared",
        "x, nat|k|already declared",
        "x, y|1a|not a name",
        "x, y|a b|not a name",
        "x, y|''|not a name",
        "y; fun|k|something else",
        "k)|y|something else",
        "f(nat|max|something else",
        "max|most|no declared name",
        "fun|g|no declared name"
      })
  void renamingRefusesWhatWouldChangeTheMeaning(String place, String name, String reason) {
    Snapshot file = EDITING.checked(SHADOWED);
    assertThatThrownBy(() -> file.rename(SHADOWED.indexOf(place), name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aSyntaxErrorStopsRenamingAndFormatting() {
    Snapshot file = EDITING.checked("nat x; x:=1; x := ");
    assertThatThrownBy(() -> file.rename(4, "y")).hasMessageContaining("syntax error");
    assertThat(file.format()).isEmpty();
  }

  @Test
  void formattingNeedsNoRightNames() {
    String text = "nat x;x:=y+1";
    assertThat(apply(text, EDITING.checked(text).format())).contains("x := y + 1");
  }
}
