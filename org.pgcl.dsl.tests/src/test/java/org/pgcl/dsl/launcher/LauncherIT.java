package org.pgcl.dsl.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.launcher.Shell.Outcome;

/** Runs the real scripts in a fresh clone of the working tree. Only the first start builds. */
class LauncherIT {
  private static final String PROGRAM =
      """
      nat x, y, größe;
      minimize expected(größe) <= min(x, y);
      { größe := x } [] { größe := y }
      """;

  private static final String STRATEGY = "prove expected(größe) <= min(x, y)";

  /** Puts a Maven first on the path that says who called it and fails. */
  private static final String WITH_FAILING_MAVEN = "PATH=$PWD/failing:$PATH\n";

  /** Leaves nothing on the path but the common tools. */
  private static final String WITHOUT_JAVA_OR_MAVEN = "PATH=$PWD/tools\n";

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void startEightAtOnceInAFreshClone() throws IOException, InterruptedException {
    shell = new Shell(folder);
    Files.writeString(folder.resolve("program"), PROGRAM);
    Files.createSymbolicLink(folder.resolve("project"), Path.of("..").toRealPath());
    shell.output(
        """
        mv program 'my größe.pgcl'
        mkdir origin counting failing tools
        (cd project && tar -cf - --exclude=.git --exclude=.build --exclude=target \\
          --exclude='*-gen' .) | tar -xf - -C origin
        rm project
        if command -v git; then
          git -C origin init -q
          git -C origin add -A
          git -C origin -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false \\
            commit -qm test
          git clone -q "file://$PWD/origin" 'the clöne'
        else
          cp -R origin 'the clöne'
        fi
        rm -rf origin

        printf '#!/bin/sh\\necho >> "%s"\\nexec "%s" "$@"\\n' "$PWD/builds" "$(command -v mvn)" \\
          > counting/mvn
        printf '#!/bin/sh\\necho Maven was called\\nexit 1\\n' > failing/mvn
        chmod +x counting/mvn failing/mvn
        for tool in cksum dirname find grep locale readlink sed sort tr; do
          ln -s "$(command -v $tool)" tools/
        done

        for i in 1 2 3 4 5 6 7 8; do
          PATH=$PWD/counting:$PATH 'the clöne/pgcl' synth 'my größe.pgcl' > first$i 2> first$i.err &
        done
        wait
        cat first1.err >&2
        test -s first1
        """);
  }

  @Test
  void eightFirstStartsBuildOnceAndPrintOnlyTheResult() throws IOException {
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    for (int i = 1; i <= 8; i++) {
      assertThat(Files.readString(folder.resolve("first" + i)))
          .startsWith("nat x")
          .contains(STRATEGY);
      assertThat(Files.readString(folder.resolve("first" + i + ".err")))
          .startsWith("my größe.pgcl: verified")
          .hasLineCount(1);
    }
  }

  @Test
  void worksThroughLinksWithoutMaven() throws IOException, InterruptedException {
    shell.output("mkdir links; ln -s '../the clöne/pgcl' links/a; ln -s \"$PWD/links/a\" links/b");
    assertThat(shell.output(WITHOUT_JAVA_OR_MAVEN + "cd links; ./b synth '../my größe.pgcl'"))
        .contains(STRATEGY);
  }

  @Test
  void startsFromTheClassDataArchiveAndSilentlyWithoutIt()
      throws IOException, InterruptedException {
    shell.output("'the clöne/build' install plain");
    String check = "PGCL_JAVA_OPTS=-Xlog:class+load plain/bin/pgcl check 'my größe.pgcl'";
    assertThat(shell.output(check))
        .contains("org.antlr.runtime.Lexer source: shared objects file")
        .doesNotContain("picocli.CommandLine source:", "com.google.inject.Guice source:");
    assertThat(shell.output(check + " --json"))
        .contains("picocli.CommandLine source: shared objects file");
    assertThat(shell.run("touch -t 200001010000 plain/lib/pgcl/lib/*.jar; plain/bin/pgcl --help"))
        .isEqualTo(new Outcome(0, shell.output("'the clöne/pgcl' --help"), ""));
  }

  @Test
  void passesOnInputAndExitStatus() throws IOException, InterruptedException {
    Outcome outcome =
        shell.run("echo 'nat x; prove expected(x) <= 1; skip' | 'the clöne/pgcl' check --json -");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("\"refuted\"").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo >> pom.xml",
        "echo >> org.pgcl.dsl/src/main/java/org/pgcl/dsl/Pgcl.xtext",
        "touch org.pgcl.dsl/src/main/java/Added.java",
        "rm org.pgcl.dsl.cli/src/main/java/org/pgcl/dsl/cli/Main.java"
      })
  void aChangedSourceRebuildsAndAFailedBuildGoesToStandardError(String change)
      throws IOException, InterruptedException {
    Outcome outcome = shell.run(WITH_FAILING_MAVEN + inACopy(change + "; ./pgcl --help"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("Maven was called");
  }

  @Test
  void otherChangesDoNotRebuild() throws IOException, InterruptedException {
    String script =
        """
        mkdir -p org.pgcl.dsl/src/main/xtext-gen org.pgcl.dsl/target
        touch pom.xml org.pgcl.dsl/src/main/xtext-gen/A.java org.pgcl.dsl/target/A.class
        ./pgcl --help
        """;
    assertThat(shell.run(WITH_FAILING_MAVEN + inACopy(script)))
        .isEqualTo(new Outcome(0, shell.output("'the clöne/pgcl' --help"), ""));
  }

  @Test
  void theLockOfADeadBuildIsTakenOver() throws IOException, InterruptedException {
    String script = "ln -s \"$(sh -c 'echo $$')\" .build/lock; echo >> pom.xml; ./pgcl --help";
    assertThat(shell.run(WITH_FAILING_MAVEN + inACopy(script)).err()).contains("Maven was called");
  }

  @Test
  void saysWhatIsMissing() throws IOException, InterruptedException {
    shell.output(
        """
        mkdir -p old/bin
        printf '#!/bin/sh\\necho openjdk version \\\\"11.0.2\\\\" >&2\\n' > old/bin/java
        chmod +x old/bin/java
        """);
    assertRefused(WITHOUT_JAVA_OR_MAVEN + "unset JAVA_HOME; 'the clöne/pgcl' --help", "Java 17");
    assertRefused("JAVA_HOME=$PWD/old 'the clöne/pgcl' --help", "Java 17");
    assertRefused("JAVA_HOME=$PWD/none 'the clöne/pgcl' --help", "JAVA_HOME");
    assertRefused(inACopy("echo >> pom.xml; PATH=$PWD/../tools ./pgcl --help"), "Maven");
  }

  @Test
  void theArchiveWorksWithTheCheckoutGone() throws IOException, InterruptedException {
    shell.output(
        inACopy(
            "archive=$(./build dist); mkdir ../unpacked; tar -xzf \"$archive\" -C ../unpacked"));
    assertWorksAlone("unpacked/pgcl-*/bin/pgcl");
    assertThat(shell.output("ls unpacked/pgcl-*/bin").lines()).containsExactly("pgcl", "pgcl.cmd");
  }

  @Test
  void anInstallationWorksWithTheCheckoutGone() throws IOException, InterruptedException {
    shell.output(inACopy("./build install '../my préfix'; ./build install '../my préfix'"));
    assertWorksAlone("'my préfix/bin/pgcl'");
  }

  private static void assertWorksAlone(String command) throws IOException, InterruptedException {
    shell.output("rm -rf copy; mv 'the clöne' away");
    try {
      assertThat(shell.output(WITHOUT_JAVA_OR_MAVEN + command + " synth 'my größe.pgcl'"))
          .contains(STRATEGY);
    } finally {
      shell.output("mv away 'the clöne'");
    }
  }

  private static void assertRefused(String script, String cause)
      throws IOException, InterruptedException {
    Outcome outcome = shell.run(script);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("pgcl: ").contains(cause).hasLineCount(1);
  }

  /** The script, run in a copy of the clone that has its build. */
  private static String inACopy(String script) {
    return "rm -rf copy; cp -RP 'the clöne' copy; cd copy\n" + script;
  }
}
