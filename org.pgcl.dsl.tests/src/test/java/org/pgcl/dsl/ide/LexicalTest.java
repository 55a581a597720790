package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.Editing.apply;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.Region;

class LexicalTest {
  @Test
  void tokensAreColouredByTheirSpelling() {
    String text = "nat é'; while é' ≤ ∞ { 0.5 } # a\n/* open";
    assertThat(Lexical.highlights(text))
        .extracting(h -> text.substring(h.region().offset(), h.region().end()) + " " + h.style())
        .containsExactly(
            "nat TYPE",
            "é' VARIABLE",
            "while KEYWORD",
            "é' VARIABLE",
            "≤ OPERATOR",
            "∞ KEYWORD",
            "0.5 NUMBER",
            "# a COMMENT",
            "/* open COMMENT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ (a) }|0|6",
        "{ (a) }|4|2",
        "(0, 1]|0|5",
        "{ /* } */ }|0|10",
        "{ /* } */ }|5|-1",
        "{ (a }|0|5",
        "{ (a }|2|-1",
        "{ a) }|5|0",
        "{} [] {}|4|3",
        "a|0|-1",
        "()|9|-1"
      })
  void bracketsPair(String text, int offset, int partner) {
    assertThat(Lexical.matchingBracket(text, offset).orElse(-1)).isEqualTo(partner);
  }

  @Test
  void commentingAlignsTheMarksAndCanBeUndone() {
    String text = "  a\r\n\r\n    // b\r\nc";
    String commented =
        apply(text, Lexical.toggleComment(text, Region.between(3, text.length() - 1)));
    assertThat(commented).isEqualTo("  // a\r\n\r\n  //   // b\r\nc");
    Region lines = new Region(0, commented.length() - 1);
    assertThat(apply(commented, Lexical.toggleComment(commented, lines))).isEqualTo(text);
  }

  @Test
  void theCursorStandsForItsLine() {
    assertThat(apply("a\n#b\nc", Lexical.toggleComment("a\n#b\nc", new Region(2, 0))))
        .isEqualTo("a\nb\nc");
    assertThat(Lexical.toggleComment("", new Region(0, 0))).isEmpty();
  }
}
