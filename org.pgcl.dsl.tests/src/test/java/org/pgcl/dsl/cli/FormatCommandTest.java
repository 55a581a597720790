package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
  private static final String UNTIDY = "nat   x;\nx:=x+1 // é\n";

  @TempDir Path folder;

  @Test
  void checkNamesTheFileAndLeavesIt() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pgcl"), UNTIDY);
    Invocation run = pgcl("fmt", "--check", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains(file.toString());
    assertThat(Files.readString(file)).isEqualTo(UNTIDY);
  }

  @Test
  void formatsInPlaceAndThenLeavesTheFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pgcl"), UNTIDY);
    assertThat(pgcl("fmt", file)).isEqualTo(new Invocation(0, "", ""));
    assertThat(Files.readString(file)).contains("nat x;", "x := x + 1", "// é");

    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(pgcl("fmt", "--check", file).status()).isZero();
    assertThat(pgcl("fmt", file).status()).isZero();
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void keepsTheEncoding() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pgcl"), "\uFEFF" + UNTIDY, UTF_16LE);
    pgcl("fmt", file);
    assertThat(Files.readString(file, UTF_16LE)).startsWith("\uFEFFnat x;").contains("é");
  }

  @Test
  void aSyntaxErrorLeavesThatFileAndNotTheRest() throws IOException {
    Path broken = Files.writeString(folder.resolve("a.pgcl"), "nat   x; x := := 1");
    Path untidy = Files.writeString(folder.resolve("b.pgcl"), UNTIDY);
    Invocation run = pgcl("fmt", broken, untidy);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error[syntax]");
    assertThat(broken).hasContent("nat   x; x := := 1");
    assertThat(Files.readString(untidy)).contains("x := x + 1");
  }

  @Test
  void standardInputGoesToStandardOutput() {
    assertThat(Invocation.withInput(UNTIDY, "fmt", "-").out()).contains("x := x + 1");
  }
}
