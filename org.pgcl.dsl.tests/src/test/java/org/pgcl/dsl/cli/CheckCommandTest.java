package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "VERIFIED, 0",
    "REFUTED, 1",
    "INVALID, 2",
    "UNPROVED, 3",
    "VERIFIED UNPROVED VERIFIED, 3",
    "UNPROVED REFUTED VERIFIED, 1",
    "REFUTED UNPROVED, 1",
    "REFUTED INVALID UNPROVED, 2"
  })
  void exitsWithTheGravestVerdict(String samples, int status) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("check"));
    for (String sample : samples.split(" ")) {
      arguments.add(Sample.valueOf(sample).in(folder));
    }
    assertThat(pgcl(arguments.toArray()).status()).isEqualTo(status);
  }

  @Test
  void badFilesDoNotStopTheRest() throws IOException {
    String good = Sample.VERIFIED.in(folder).getParent() + "//verified.pgcl";
    String missing = folder + "/\"missing\".pgcl";
    Invocation run = pgcl("check", "--json", missing, folder, "nul\0", good);
    assertThat(run.json())
        .map(line -> line.get("file").getAsString() + " " + line.get("verdict").getAsString())
        .containsExactly(
            missing + " invalid", folder + " invalid", "nul\0 invalid", good + " verified");
    assertThat(firstDiagnostic(run).get("code").getAsString()).isEqualTo("unreadable");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void jsonHoldsThePositionTheStateAndTheNumbers() throws IOException {
    Invocation run = pgcl("check", "--json", Sample.UNPROVED.in(folder));
    JsonObject line = run.json().get(0);
    assertThat(line.keySet())
        .containsExactly(
            "file", "verdict", "bound", "optimal", "program", "seconds", "diagnostics");
    assertThat(line.get("bound").isJsonNull()).isTrue();
    assertThat(line.get("program").isJsonNull()).isTrue();
    assertThat(line.getAsJsonPrimitive("seconds").isNumber()).isTrue();
    JsonObject diagnostic = firstDiagnostic(run);
    assertThat(diagnostic.get("severity").getAsString()).isEqualTo("error");
    assertThat(diagnostic.get("code").getAsString()).isEqualTo("not-inductive");
    assertThat(diagnostic.get("line").getAsInt()).isEqualTo(4);
    assertThat(diagnostic.get("column").getAsInt()).isEqualTo(13);
    assertThat(diagnostic.getAsJsonObject("state").get("c").getAsString()).isEqualTo("1");
    assertThat(diagnostic.get("message").getAsString()).contains("c = 1");
  }

  @Test
  void aBoundThatIsFoundAndCannotBeBetteredIsCalledOptimal() {
    String file = "../examples/retransmission.pgcl";
    JsonObject line = pgcl("check", "--json", file).json().get(0);
    assertThat(line.get("bound").getAsString()).isEqualTo("5/2 * packets");
    assertThat(line.get("optimal").getAsBoolean()).isTrue();
    assertThat(pgcl("check", file).out()).contains("5/2 * packets, which is optimal");
  }

  @Test
  void theGoalOptionTakesThePlaceOfTheFilesGoal() throws IOException {
    Path file = Sample.REFUTED.in(folder);
    assertThat(pgcl("check", "--goal", "prove expected(x) <= 4", file).status()).isZero();
  }

  @Test
  void aFaultInTheGoalOptionIsShownThere() throws IOException {
    Invocation run = pgcl("check", "--goal", "prove expected(zz) <= 4", Sample.VERIFIED.in(folder));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .startsWith("--goal:1:16: error[unknown-name]")
        .contains(" 1 | prove expected(zz) <= 4\n   |                ^^\n");
  }

  @Test
  void anEmptyNameIsNotTheCurrentFolder() {
    assertThat(pgcl("check", "").out()).contains("error[unreadable]", "empty");
  }

  @Test
  void readsStandardInput() {
    Invocation run = Invocation.withInput(Sample.INVALID.text, "check", "-");
    assertThat(run.out()).startsWith("<stdin>:2:6: ").endsWith("<stdin>: invalid\n");
  }

  @Test
  void coloursOnlyWhereAskedAndNeverJson() throws IOException {
    Path file = Sample.INVALID.in(folder);
    String coloured = Invocation.inColour("check", file).out();
    assertThat(coloured).contains("\033[");
    assertThat(pgcl("check", file).out()).isEqualTo(coloured.replaceAll("\033\\[[\\d;]*m", ""));
    assertThat(Invocation.inColour("check", "--json", file).out()).doesNotContain("\033");
  }

  @Test
  void aClosedPipeEndsTheRunSilently() throws IOException {
    Invocation run =
        Invocation.writingTo(failing("Broken pipe"), "check", Sample.VERIFIED.in(folder));
    assertThat(run).isEqualTo(new Invocation(2, "", ""));
  }

  @Test
  void aFullDiskIsReportedInOneLine() throws IOException {
    Invocation run =
        Invocation.writingTo(failing("No space left"), "check", Sample.VERIFIED.in(folder));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("No space left").hasLineCount(1);
  }

  private static JsonObject firstDiagnostic(Invocation run) {
    return run.json().get(0).getAsJsonArray("diagnostics").get(0).getAsJsonObject();
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
