package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pgcl.dsl.api.Location;

class ExcerptTest {
  @Test
  void tabsBecomeSpaces() {
    assertThat(excerpt("\tx\t:= «y»")).isEqualTo(new Excerpt("    x   := y", 11, 1));
  }

  @Test
  void wideAndCombiningCharactersTakeTheirColumns() {
    assertThat(excerpt("数 := «e\u0301値»;")).isEqualTo(new Excerpt("数 := e\u0301値;", 6, 3));
    assertThat(excerpt("𝑥 := «y»").indent()).isEqualTo(5);
  }

  @Test
  void onlyTheFirstLineIsShown() {
    assertThat(excerpt("a\r\nb «c  \r\nd»")).isEqualTo(new Excerpt("b c", 2, 1));
    assertThat(excerpt("a\r«b»\rc")).isEqualTo(new Excerpt("b", 0, 1));
  }

  @Test
  void theEndOfTheTextGetsOneCaret() {
    assertThat(excerpt("x :=«»")).isEqualTo(new Excerpt("x :=", 4, 1));
    assertThat(excerpt("x :=\n«»")).isEqualTo(new Excerpt("", 0, 1));
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    assertThat(excerpt("\033[2J«x»")).isEqualTo(new Excerpt("\uFFFD[2Jx", 4, 1));
  }

  @Test
  void aWideLineIsClippedAroundTheCarets() {
    for (int before = 0; before < 300; before++) {
      for (int after : new int[] {0, 20, 500}) {
        Excerpt excerpt = excerpt("a".repeat(before) + "«fault»" + "b".repeat(after));
        assertThat(excerpt.line()).hasSizeLessThanOrEqualTo(106);
        assertThat(excerpt.line().substring(excerpt.indent(), excerpt.indent() + excerpt.carets()))
            .isEqualTo("fault");
      }
    }
    assertThat(excerpt("«" + "a".repeat(500) + "»"))
        .isEqualTo(new Excerpt("a".repeat(100) + "...", 0, 100));
  }

  private static Excerpt excerpt(String marked) {
    int start = marked.indexOf('«');
    int length = marked.indexOf('»') - start - 1;
    return Excerpt.of(
        marked.replaceAll("[«»]", ""),
        new Location(Location.Origin.SOURCE, 0, 0, 0, 0, start, length));
  }
}
