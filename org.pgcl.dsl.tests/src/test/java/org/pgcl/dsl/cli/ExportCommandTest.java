package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;
import static org.pgcl.dsl.cli.Invocation.withInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both `export` and `report`, which share their way of writing. */
class ExportCommandTest {
  private static final String CHOICE = "nat x; minimize expected(x) <= 1; { x := 1 } [] { x := 2 }";
  private static final String FALSE_CLAIM = CHOICE.replace("<= 1", "<= 0");

  @TempDir Path folder;

  @Test
  void aControllerIsNamedAfterItsFile() {
    Path file = folder.resolve("Player.java");

    Invocation run = withInput(CHOICE, "export", "-", "--to", "java", "-o", file);

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(file).content().contains("public final class Player {");
  }

  @Test
  void theInputNeedsNoProofButItsStrategyDoes() throws IOException {
    Path file = Files.writeString(folder.resolve("old.prism"), "old");

    Invocation input = withInput(FALSE_CLAIM, "export", "-", "--to", "prism");
    Invocation strategy =
        withInput(FALSE_CLAIM, "export", "-", "--to=prism", "--strategy", "-o", file);

    assertThat(input).extracting(Invocation::status, Invocation::err).containsExactly(0, "");
    assertThat(input.out()).contains("endmodule");
    assertThat(strategy.status()).isEqualTo(1);
    assertThat(file).hasContent("old");
  }

  @Test
  void aGoalFromTheCommandLineIsTheOneExported() {
    Invocation run =
        withInput(CHOICE, "export", "-", "--to=props", "--goal", "maximize probability(x = 2)");

    assertThat(run.out()).contains("Pmax=?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export | --to
          export --to storm | storm
          export --to java --at x=1 | --at
          export --to prism --class Player | --class
          export --to prism other.pgcl | one file
          export --to prism --at y=1 | `y`
          export --to java --class 9 | error[inexpressible]
          report --at x=-1 | error[initial-state]
          report other.pgcl | one file
          """)
  void aMistakeIsNamedAndLeavesNoFile(String words, String named) {
    Stream<String> rest = Stream.of("-", "-o", folder.resolve("out").toString());

    Invocation run = withInput(CHOICE, Stream.concat(Stream.of(words.split(" ")), rest).toArray());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(named);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neitherCommandWritesOverItsInputOrOntoAFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("game.pgcl"), CHOICE);

    assertThat(pgcl("export", file, "--to", "dot", "-o", file).status()).isEqualTo(2);
    assertThat(pgcl("report", file, "-o", file).status()).isEqualTo(2);
    assertThat(pgcl("report", file, "-o", folder).status()).isEqualTo(2);
    assertThat(pgcl("report", file, "-o", folder.resolve("absent/a.html")).status()).isEqualTo(2);
    assertThat(file).hasContent(CHOICE);
  }

  @Test
  void aReportIsWrittenForEveryVerdictOfAFileThatCanBeRead() {
    Path page = folder.resolve("report.html");

    assertThat(pgcl("report", folder.resolve("absent.pgcl"), "-o", page).status()).isEqualTo(2);
    assertThat(page).doesNotExist();
    assertThat(withInput(FALSE_CLAIM, "report", "-", "-o", page).status()).isEqualTo(1);
    assertThat(page).content().contains("refuted").endsWith("</html>\n");
  }
}
