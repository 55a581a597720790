package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameTextAndIsWrittenBack(String charset, boolean hasMark)
      throws IOException {
    String text = "nat größe; // 5 €\r\ngröße :=\u00A02·größe";
    byte[] bytes = ((hasMark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    Source source = Source.read(Files.write(folder.resolve("a b.pgcl"), bytes));
    assertThat(source.text()).isEqualTo(text);
    assertThat(diagnostics(source)).isEmpty();
    assertThat(source.encode(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsCountLinesAndCodePoints(String ending) {
    String text = String.join(ending, "nat 𝑥; // a", "", "\t𝑥 := 𝑥 + nope", "");
    Location location = diagnostics(Source.of("test", text)).get(0).location();
    assertThat(location)
        .isEqualTo(new Location(Location.Origin.SOURCE, 3, 11, 3, 15, text.indexOf("nope"), 4));
  }

  @Test
  void whatCannotBeReadIsUnreadable() throws IOException {
    Path binary = Files.write(folder.resolve("binary"), new byte[] {0x7F, 'E', 0, 0, 1, 2, 3, 4});
    for (Path path : List.of(folder, folder.resolve("missing"), binary)) {
      assertThat(diagnostics(Source.read(path)))
          .extracting(Diagnostic::code)
          .containsExactly("unreadable");
    }
  }

  @Test
  void hugeFileIsOverTheLimit() throws IOException {
    String text = " ".repeat(1 << 20);
    assertThat(diagnostics(Source.read(Files.writeString(folder.resolve("a"), text)))).isEmpty();
    assertThat(diagnostics(Source.read(Files.writeString(folder.resolve("b"), text + " "))))
        .extracting(Diagnostic::code)
        .containsExactly("limit");
  }

  private static List<Diagnostic> diagnostics(Source source) {
    try (Pgcl pgcl = Pgcl.createLazily()) {
      return pgcl.parse(source).diagnostics();
    }
  }
}
