package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.Editing.cursor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.ide.api.Completion;
import org.pgcl.dsl.ide.api.Region;

class CompletionTest {
  @RegisterExtension static final Editing EDITING = new Editing();

  private static final String HEADER =
      "param nat N; nat größe; const top := 3; fun twice(nat a) := 2 * a;\n";

  private static List<Completion> at(String marked) {
    return EDITING.checked(marked).completions(cursor(marked));
  }

  private static List<String> words(@Nullable String text) {
    return text == null ? List.of() : List.of(text.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "‸|größe while if skip nat minimize flip|N top twice invariant true else min",
        "skip; ‸|größe while|nat minimize",
        "prove terminates; ‸|requires|minimize prove",
        "größe := ‸|größe N top twice min unif true|a while invariant cost",
        "größe := 1 + gr‸|größe|top",
        "größe := 1 + ‸; skip|größe top|unif skip",
        "minimize ‸|expected probability cost|größe while",
        "prove terminates p‸|positively param|",
        "while größe ≤ 3 ‸ { }|invariant maintains ranking variant induction|größe skip",
        "while (größe < 3) inv‸|invariant|induction",
        "while (größe < 3) invariant ‸|größe N|ranking",
        "while (true) { ‸|größe skip|nat N",
        "if (true) { } ‸|else skip|",
        "fun f(nat b) := ‸|b größe|a",
        "fun f(nat b) := 1 + ‸; skip|b größe|a",
        "fun f(‸|nat bool|größe",
        "größe := ) 3; while (true) { größe := t‸|top twice true|tick",
        "größe := := ; wh‸|while|"
      })
  void offersWhatMayStandHere(String marked, String offered, @Nullable String withheld) {
    List<String> labels = at(HEADER + marked).stream().map(Completion::label).toList();
    assertThat(labels).containsAll(words(offered)).noneMatch(words(withheld)::contains);
  }

  @ParameterizedTest
  @ValueSource(strings = {"// wh‸", "/* ‸ */", "/* wh‸", "nat ‸", "größe := 1‸"})
  void offersNothingInCommentsNumbersAndNewNames(String marked) {
    assertThat(at(HEADER + marked)).isEmpty();
  }

  @Test
  void aSnippetTakesTheLayoutOfItsPlace() {
    String marked = "nat x;\r\n{\r\n  whi‸\r\n}";
    Completion loop =
        at(marked).stream().filter(c -> c.label().equals("while loop")).findAny().orElseThrow();
    assertThat(loop.replaced()).isEqualTo(new Region(marked.indexOf("whi"), 3));
    assertThat(loop.text()).isEqualTo("while (true) {\r\n    skip\r\n  }");
    assertThat(loop.placeholders())
        .extracting(part -> loop.text().substring(part.offset(), part.end()))
        .containsExactly("true", "skip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nat x; ‸", "nat x; x := ‸"})
  void everySnippetIsWellFormed(String marked) {
    assertThat(at(marked))
        .filteredOn(item -> item.kind() == Completion.Kind.SNIPPET)
        .isNotEmpty()
        .allSatisfy(item -> assertThat(EDITING.checked(marked + item.text()).problems()).isEmpty());
  }

  @Test
  void everyBuiltInFunctionExistsWithItsParameters() {
    String marked = "bool b; real x, y; x := ‸";
    assertThat(at(marked))
        .filteredOn(item -> item.kind() == Completion.Kind.FUNCTION)
        .hasSize(6)
        .allSatisfy(item -> assertThat(EDITING.checked(marked + item.text()).problems()).isEmpty());
  }
}
