package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pgcl.dsl.api.Explanation.Step;
import org.pgcl.dsl.api.Location;

class ExplainCommandTest {
  @TempDir Path folder;

  @Test
  void theAnnotatedProgramIsStillTheProgram() throws IOException {
    Invocation run = pgcl("explain", Sample.VERIFIED.in(folder));
    assertThat(run.status()).isZero();
    String program = run.out().substring(0, run.out().indexOf("Obligations"));
    assertThat(program).contains("  /// x + 2\n  x := x + 2\n  /// x\n");
    assertThat(Invocation.withInput(program, "check", "-").status()).isZero();
  }

  @Test
  void aFailedObligationIsListedAndItsQueryWritten() throws IOException {
    Path queries = folder.resolve("queries");
    Invocation run = pgcl("explain", "--smtlib", queries, Sample.UNPROVED.in(folder));
    assertThat(run.status()).isEqualTo(3);
    String failed =
        run.out()
            .lines()
            .filter(line -> line.matches(" *\\d+  failed .*"))
            .findFirst()
            .orElseThrow();
    assertThat(failed).endsWith("line 4");
    int number = Integer.parseInt(failed.substring(0, 3).strip());
    assertThat(Files.readString(queries.resolve("unproved-%03d.smt2".formatted(number))))
        .contains("(assert", "(check-sat)");
  }

  @Test
  void annotationsGetLinesOfTheirOwnAndAreNotRepeated() {
    String text = "nat x;\r\n\r\nx := 1; // one\r\n{ x := 2 } [1/2] { x := 3; skip }";
    List<Step> steps =
        List.of(
            step(text, "skip", "e", "end"),
            step(text, "x := 3", "d", "e"),
            step(text, "x := 2", "c", "end"),
            step(text, "{ x := 2 } [1/2] { x := 3; skip }", "b", "end"),
            step(text, "x := 1", "a", "b"));
    assertThat(AnnotatedProgram.of(text, steps, line -> line))
        .isEqualTo(
            """
            nat x;

            /// a
            x := 1; // one
            /// b
            {
              /// c
              x := 2
              /// end
            } [1/2] {
              /// d
              x := 3;
              /// e
              skip
              /// end
            }
            /// end
            """);
  }

  private static Step step(String text, String statement, String before, String after) {
    return new Step(
        new Location(
            Location.Origin.SOURCE, 0, 0, 0, 0, text.indexOf(statement), statement.length()),
        before,
        after);
  }
}
