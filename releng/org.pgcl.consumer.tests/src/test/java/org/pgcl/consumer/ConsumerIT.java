package org.pgcl.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;

/** The samples in releng/consumer, built as a user builds them. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ConsumerIT {
  @TempDir Path project;

  @BeforeAll
  static void installLanguage() throws IOException {
    Maven.installLanguage();
  }

  @ParameterizedTest
  @CsvSource({"maven, retry", "tycho, src-gen/insure"})
  void packsStrategiesThatVerifyByThemselves(String sample, String stem) throws Exception {
    copy(sample);

    Maven.Build build = Maven.packageProject(project);

    assertThat(build.status()).as(build.log()).isZero();
    assertThat(build.solvers()).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    try (FileSystem jar = FileSystems.newFileSystem(jar(sample));
        Pgcl pgcl = Pgcl.create()) {
      // Only the plain sample asks for controllers.
      assertThat(Files.exists(jar.getPath("org/pgcl/sample/RetryController.class")))
          .isEqualTo(sample.equals("maven"));
      for (String kind : List.of(".strategy.pgcl", ".deterministic.pgcl")) {
        Source strategy = Source.read(jar.getPath(stem + kind));
        assertThat(strategy.text()).contains("prove expected(").doesNotContain("[] true ->");
        assertThat(pgcl.check(strategy, Options.DEFAULT).verdict()).isEqualTo(Verdict.VERIFIED);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "maven, src/main/pgcl/retry.pgcl, 2 * [not sent], 1 * [not sent], 9",
    "tycho, pgcl/insure.pgcl, '5);', '4);', 6"
  })
  void failsOnAnUnprovedGoalWithFileLineAndMessage(
      String sample, String program, String right, String wrong, int line) throws Exception {
    copy(sample);
    Path file = project.resolve(program);
    Files.writeString(file, Files.readString(file).replace(right, wrong));

    Maven.Build build = Maven.packageProject(project);

    assertThat(build.status()).as(build.log()).isNotZero();
    assertThat(build.log())
        .contains(program + " line : " + line + " ")
        .contains(messageAt(file, line));
    assertThat(build.solvers()).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(jar(sample)).doesNotExist();
    try (Stream<Path> files = Files.walk(project)) {
      assertThat(files.filter(found -> found.toString().endsWith(".pgcl"))).containsExactly(file);
    }
  }

  private static String messageAt(Path file, int line) {
    try (Pgcl pgcl = Pgcl.create()) {
      return pgcl.check(Source.read(file), Options.DEFAULT).diagnostics().stream()
          .filter(diagnostic -> diagnostic.line() == line)
          .findFirst()
          .orElseThrow()
          .message();
    }
  }

  private Path jar(String sample) {
    return project.resolve("target/org.pgcl.sample." + sample + "-1.0.0.jar");
  }

  private void copy(String sample) throws IOException {
    Path origin = Path.of("../consumer", sample);
    try (Stream<Path> files = Files.walk(origin)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path relative = origin.relativize(file);
        if (!relative.startsWith("target") && !relative.startsWith("src-gen")) {
          Files.createDirectories(project.resolve(relative).getParent());
          Files.copy(file, project.resolve(relative));
        }
      }
    }
  }
}
