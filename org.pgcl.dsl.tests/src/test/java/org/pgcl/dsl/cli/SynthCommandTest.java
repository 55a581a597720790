package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthCommandTest {
  @TempDir Path folder;

  @Test
  void standardOutputIsAProgramThatVerifiesByItself() throws IOException {
    Invocation run = pgcl("synth", Sample.CHOICE.in(folder));
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("// Take the smaller: ≤\n").contains("prove expected(z)");
    assertThat(run.err()).contains("verified");
    assertThat(Invocation.withInput(run.out(), "check", "-").status()).isZero();
  }

  @Test
  void jsonAndTheOutputFileHoldTheSameProgram() throws IOException {
    Path input = Sample.CHOICE.in(folder);
    Path output = folder.resolve("out.pgcl");
    String program = pgcl("synth", input).out();
    assertThat(pgcl("synth", "--json", input).json().get(0).get("program").getAsString())
        .isEqualTo(program);
    assertThat(pgcl("synth", "-o", output, input).out()).isEmpty();
    assertThat(output).usingCharset(UTF_8).hasContent(program);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("choice.pgcl", "out.pgcl");
  }

  @Test
  void deterministicBreaksTheTie() throws IOException {
    Path input = Sample.CHOICE.in(folder);
    Invocation run = pgcl("synth", "--deterministic", input);
    assertThat(run.status()).isZero();
    assertThat(run.out()).isNotEqualTo(pgcl("synth", input).out());
  }

  @Test
  void withoutAProofNothingIsPrintedOrWritten() throws IOException {
    Path input = Sample.HOPELESS_CHOICE.in(folder);
    Path output = Files.writeString(folder.resolve("out.pgcl"), "old");
    Invocation run = pgcl("synth", input);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("error[bound-not-met]");
    assertThat(pgcl("synth", "-o", output, input).status()).isEqualTo(1);
    assertThat(output).hasContent("old");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path input = Sample.CHOICE.in(folder);
    List<Path> aliases =
        List.of(
            input,
            folder.resolve(".").resolve(input.getFileName()),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input),
            Files.createSymbolicLink(folder.resolve("up"), folder).resolve(input.getFileName()));
    for (Path alias : aliases) {
      assertThat(pgcl("synth", "-o", alias, input).status()).as("%s", alias).isEqualTo(2);
    }
    assertThat(Files.readString(input)).isEqualTo(Sample.CHOICE.text);
  }

  @Test
  void neverWritesOverAnotherInput() throws IOException {
    Path other = Files.writeString(folder.resolve("choice.strategy.pgcl"), "skip");
    assertThat(pgcl("synth", "-o", folder, Sample.CHOICE.in(folder), other).status()).isEqualTo(2);
    assertThat(other).hasContent("skip");
  }

  @Test
  void severalFilesGoToAFolder() throws IOException {
    Path output = folder.resolve("new/folder");
    Path good = Sample.CHOICE.in(folder);
    Path bad = Sample.INVALID.in(folder);
    assertThat(pgcl("synth", "-o", output, bad, good).status()).isEqualTo(2);
    assertThat(pgcl("synth", "--deterministic", "-o", output, good).status()).isZero();
    assertThat(output.toFile().list())
        .containsExactlyInAnyOrder("choice.strategy.pgcl", "choice.deterministic.pgcl");
  }

  @Test
  void twoFilesOfOneNameAreRefused() throws IOException {
    Path output = folder.resolve("out");
    Path first = Sample.CHOICE.in(folder.resolve("a"));
    Path second = Sample.CHOICE.in(folder.resolve("b"));
    assertThat(pgcl("synth", "-o", output, first, second).status()).isEqualTo(2);
    assertThat(output).doesNotExist();
  }

  /** Were they to end early, the class-data archive would lack classes and nothing would say so. */
  @Test
  void theTrainingProgramsGetAsFarAsTheyShould() {
    Path training = Path.of("../org.pgcl.dsl.cli/src/main/dist/share/training");
    assertThat(pgcl("synth", training.resolve("strategy.pgcl")).status()).isZero();
    assertThat(pgcl("synth", training.resolve("failure.pgcl")).status()).isEqualTo(3);
  }

  @Test
  void aFailedWriteIsAnError() throws IOException {
    Invocation run = pgcl("synth", "-o", folder.resolve("no/out.pgcl"), Sample.CHOICE.in(folder));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot write to").doesNotContain("Exception");
  }
}
