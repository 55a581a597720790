package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However an editor saves a program, the answer is that of the clean file. */
class SavedFilesTest {
  private static final String CHOICE =
      """
      // Coût: 5 €
      nat x, y, café;
      minimize expected(café) <= min(x, y);
      { café := x } [] { café := y }
      """;

  private static final String LOOP =
      """
      nat café;
      minimize cost;
      while (café > 0) {
        if true -> { tick(1); café := café - 1 }
        [] true -> { tick(2); café := café - 1 }
      }
      """;

  private enum Style {
    UTF_8_WITH_MARK(UTF_8, text -> "\uFEFF" + text),
    UTF_16_LITTLE_ENDIAN(UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r\n")),
    UTF_16_BIG_ENDIAN(UTF_16BE, text -> "\uFEFF" + text),
    WINDOWS_1252(Charset.forName("windows-1252"), text -> text),
    CRLF(UTF_8, text -> text.replace("\n", "\r\n")),
    CR(UTF_8, text -> text.replace('\n', '\r')),
    TABS(UTF_8, text -> text.replace(' ', '\t')),
    NON_BREAKING_SPACES(UTF_8, text -> text.replace(' ', '\u00A0')),
    DECOMPOSED(UTF_8, text -> Normalizer.normalize(text, Normalizer.Form.NFD)),
    DECOMPOSED_IN_THE_DECLARATION(UTF_8, text -> text.replace("é;", "e\u0301;")),
    NO_FINAL_NEWLINE(UTF_8, String::stripTrailing);

    final Charset charset;
    final UnaryOperator<String> change;

    Style(Charset charset, UnaryOperator<String> change) {
      this.charset = charset;
      this.change = change;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Style.class)
  void theStrategyIsTheSameAndKeepsTheLineEndings(Style style) throws IOException {
    for (String text : List.of(CHOICE, LOOP)) {
      Path output = folder.resolve("the strategy.pgcl");
      assertThat(pgcl("synth", "-o", output, save(text, style)).status()).isZero();
      String strategy = Files.readString(output);
      assertThat(words(strategy)).isEqualTo(words(Invocation.withInput(text, "synth", "-").out()));
      assertThat(lineEndings(strategy)).isEqualTo(lineEndings(style.change.apply(text)));
      assertThat(pgcl("check", output).status()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void printedStrategiesKeepTheLineEndingsAndEndInOne(Style style) throws IOException {
    String ending = lineEndings(style.change.apply(CHOICE)).get(0);
    for (String text : List.of(CHOICE, CHOICE.stripTrailing())) {
      Path file = save(text, style);
      Path copy = Files.write(folder.resolve("copy.pgcl"), Files.readAllBytes(file));
      for (Invocation run : List.of(pgcl("synth", file), pgcl("synth", file, copy))) {
        assertThat(lineEndings(run.out())).containsExactly(ending);
        assertThat(run.out()).endsWith("}" + ending);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void faultsAreAtTheSamePlace(Style style) throws IOException {
    // Two accents stand before these faults.
    assertThat(firstFault(CHOICE.replace(":= y", ":= nope"), style))
        .isEqualTo("invalid unknown-name 4:28");
    assertThat(firstFault(CHOICE.replace(":= y", "= y"), style)).isEqualTo("invalid syntax 4:25");
    String hopeless = CHOICE.replace("café) <= min(x, y)", "x + 1) <= x");
    assertThat(firstFault(hopeless, style))
        .startsWith("refuted")
        .isEqualTo(firstFault(Invocation.withInput(hopeless, "check", "--json", "-")));
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void formattingKeepsTheLineEndings(Style style) throws IOException {
    String text = "nat x;\nx:=1;x:=2\n";
    Path file = save(text, style);
    assertThat(pgcl("fmt", file).status()).isZero();
    String formatted = Files.readString(file, style.charset);
    assertThat(formatted).contains("x := 1");
    assertThat(lineEndings(formatted)).isEqualTo(lineEndings(style.change.apply(text)));
  }

  private Path save(String text, Style style) throws IOException {
    return Files.writeString(
        folder.resolve("my program.pgcl"), style.change.apply(text), style.charset);
  }

  private String firstFault(String text, Style style) throws IOException {
    return firstFault(pgcl("check", "--json", save(text, style)));
  }

  private static String firstFault(Invocation run) {
    JsonObject report = run.json().get(0);
    JsonObject fault = report.getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    return "%s %s %s:%s"
        .formatted(
            report.get("verdict").getAsString(),
            fault.get("code").getAsString(),
            fault.get("line"),
            fault.get("column"));
  }

  private static String words(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\s\u00A0\uFEFF]+", " ")
        .strip();
  }

  private static List<String> lineEndings(String text) {
    return Pattern.compile("\\R")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }
}
