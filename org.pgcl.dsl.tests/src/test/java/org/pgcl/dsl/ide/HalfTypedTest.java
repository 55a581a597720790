package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.Editing.example;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.OutlineItem;
import org.pgcl.dsl.ide.api.Refusal;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ide.lexical.Tokens;
import org.pgcl.dsl.syntax.Token;

/** Every feature answers, within the text, whatever state the text is in. */
class HalfTypedTest {
  @RegisterExtension static final Editing EDITING = new Editing();

  private static final String EVERY_FORM =
      """
      param nat N; real 𝑥' (0, ∞); bool b; nat d;
      const c := 1; fun f(nat a) := a + c; requires not b;
      maximize probability(b) ≥ 0; /* a */
      d := unif{1, f(2)}; d := 1 : 1/2 + 2 : 1/2;
      while (d < N) invariant 0 maintains true { tick(1); d := N }
      adversary if b -> { skip } [] true -> { {} [] {} };
      if (b) { } else if (-d ^ 2 < 1) { {} [0.5] {} } // end
      """;

  static Stream<String> programs() {
    return Stream.of(EVERY_FORM, example("paper_notation").replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void whileItIsTyped(String program) {
    for (int end = 0; end <= program.length(); end++) {
      Snapshot file = EDITING.checked(program.substring(0, end));
      askAboutAll(file);
      IntStream.rangeClosed(Math.max(0, end - 3), end).forEach(offset -> askAt(file, offset));
      IntStream.range(0, end).forEach(file::hover);
      EDITING.assertNoFaults(file.text());
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void withAnyTokenMissing(String program) {
    for (Token token : Tokens.of(program)) {
      Snapshot file =
          EDITING.checked(program.substring(0, token.offset()) + program.substring(token.end()));
      askAboutAll(file);
      askAt(file, token.offset());
      askAt(file, file.text().length());
      IntStream.range(0, file.text().length()).forEach(file::hover);
      EDITING.assertNoFaults(file.text());
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void atEveryOffsetOnceItIsProved(String program) {
    Snapshot file = EDITING.proved(program);
    assertThat(file.verdict()).contains(Verdict.VERIFIED);
    askAboutAll(file);
    IntStream.rangeClosed(-1, program.length() + 1).forEach(offset -> askAt(file, offset));
  }

  static Stream<String> oddTexts() {
    return Stream.of(
        "\uFEFFnat x; x := y",
        "\0\uD800 @ $ \"",
        "nat x; x := " + "(".repeat(490),
        "{".repeat(5000),
        "nat x; x := 1" + " + x".repeat(5000),
        " ".repeat(org.pgcl.dsl.text.Encoding.MAX_BYTES + 1));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("oddTexts")
  void onOddTexts(String text) {
    Snapshot file = EDITING.checked(text);
    askAboutAll(file);
    IntStream.of(0, text.length() / 2, text.length()).forEach(offset -> askAt(file, offset));
  }

  private static void askAboutAll(Snapshot file) {
    Region all = new Region(0, file.text().length());
    file.problems().forEach(problem -> assertInside(all, problem.region()));
    file.highlights().forEach(highlight -> assertInside(all, highlight.region()));
    file.hints().forEach(hint -> assertInside(all, new Region(hint.offset(), 0)));
    assertNested(all, file.outline());
    assertApplies(file, file.format());
    file.fixes(all).forEach(fix -> assertApplies(file, fix.edits()));
  }

  private static void askAt(Snapshot file, int offset) {
    Region all = new Region(0, file.text().length());
    file.completions(offset).forEach(item -> assertInside(all, item.replaced()));
    file.hover(offset).ifPresent(hover -> assertInside(all, hover.region()));
    file.definition(offset).ifPresent(name -> assertThat(file.references(offset)).contains(name));
    file.fixes(new Region(offset, 0)).forEach(fix -> assertApplies(file, fix.edits()));
    Lexical.matchingBracket(file.text(), offset)
        .ifPresent(
            other -> assertThat(Lexical.matchingBracket(file.text(), other)).hasValue(offset));
    assertApplies(file, Lexical.toggleComment(file.text(), new Region(offset, 0)));
    try {
      assertApplies(file, file.rename(offset, "fresh"));
      assertThat(file.renameTarget(offset)).isPresent();
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage()).doesNotContain("failed");
    }
  }

  private static void assertNested(Region outer, List<OutlineItem> items) {
    for (OutlineItem item : items) {
      assertThat(item.label()).isNotBlank();
      assertInside(outer, item.region());
      assertInside(item.region(), item.selection());
      assertNested(item.region(), item.children());
    }
  }

  private static void assertApplies(Snapshot file, List<Edit> edits) {
    int copied = 0;
    for (Edit edit : edits) {
      assertInside(
          Region.between(copied, file.text().length()), new Region(edit.offset(), edit.length()));
      copied = edit.offset() + edit.length();
    }
  }

  private static void assertInside(Region outer, Region inner) {
    assertThat(List.of(outer.offset(), inner.offset(), inner.end(), outer.end())).isSorted();
  }
}
