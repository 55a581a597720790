package org.pgcl.dsl.cli;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line as a real process, on a machine that lets it down. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 10, unit = MINUTES)
class ProcessFaultsTest {
  /** True, but not by simplification alone: it takes the solver. */
  private static final String EASY =
      "real a, b; prove probability(a * a + b * b < 2 * a * b) <= 0; skip";

  /** False, but its least known counterexample has numbers of 16 digits. */
  private static final String HARD =
      """
      int a, b, c;
      prove probability(a * a * a + b * b * b + c * c * c = 33) <= 0;
      skip
      """;

  private record Run(Process process, Path log) {
    String output(int status) throws IOException, InterruptedException {
      int actual = process.waitFor();
      String output = Files.readString(log);
      assertThat(actual).as(output).isEqualTo(status);
      assertThat(output).doesNotContain("\tat ", "internal");
      return output;
    }
  }

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();
  private Path temporary;
  private Path cache;
  private Path easy;

  @BeforeEach
  void makeFolders() throws IOException {
    temporary = Files.createDirectory(folder.resolve("temporary"));
    cache = folder.resolve("cache");
    easy = Files.writeString(folder.resolve("easy.pgcl"), EASY);
  }

  @AfterEach
  void endProcesses() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void severalStartsShareAColdCacheAndALaterOneMendsIt() throws Exception {
    List<Run> runs = List.of(start("check", easy), start("check", easy), start("check", easy));
    for (Run run : runs) {
      assertThat(run.output(0)).contains("verified");
    }
    Path library;
    try (Stream<Path> files = Files.walk(cache)) {
      library = files.filter(file -> file.endsWith("libz3.so")).findFirst().orElseThrow();
    }
    long size = Files.size(library);
    Files.writeString(library, "damaged");
    assertThat(start("check", easy).output(0)).contains("verified");
    assertThat(library).hasSize(size);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void theTemporaryFolderStandsInForTheCache() throws Exception {
    cache = easy.resolve("below a file");
    assertThat(start("check", easy).output(0)).contains("verified");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void theCacheStandsInForTheTemporaryFolder() throws Exception {
    temporary = folder.resolve("missing");
    assertThat(start("check", easy).output(0)).contains("verified");
  }

  @Test
  void withNeitherFolderTheMessageSaysWhatIsNeeded() throws Exception {
    cache = easy.resolve("below a file");
    temporary = cache;
    assertThat(start("check", easy).output(3)).contains("temporary folder");
  }

  @Test
  void aFullDiskIsAnError() {
    Invocation run = Invocation.pgcl("synth", "-o", "/dev/full", easy);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error", "/dev/full");
  }

  @Test
  void aKilledSolverProvesNothingAndTheNextFileIsProved() throws Exception {
    Run run = start("check", "--json", "--timeout", 600, hard(), easy);
    busySolver(run).destroyForcibly();
    // A replacement would search until the timeout, so each one that gets as far goes too.
    while (run.process().isAlive() && !Files.readString(run.log()).contains("\n")) {
      run.process()
          .children()
          .filter(ProcessFaultsTest::isBusy)
          .forEach(ProcessHandle::destroyForcibly);
      Thread.sleep(20);
    }
    List<String> reports = run.output(3).lines().toList();
    assertThat(reports).hasSize(2);
    assertThat(reports.get(0)).contains("\"unproved\"", "solver");
    assertThat(reports.get(1)).contains("\"verified\"");
  }

  @Test
  void controlCLeavesTheOldOutputAndNoSolver() throws Exception {
    assumeFalse(ignoresControlC(), "a background job passes on that it ignores the signal");
    Path output = Files.createDirectory(folder.resolve("output")).resolve("strategy.pgcl");
    Files.writeString(output, "old");
    Run run = start("synth", "--timeout", 600, "-o", output, hard());
    ProcessHandle solver = busySolver(run);
    new ProcessBuilder("sh", "-c", "kill -INT " + run.process().pid()).start().waitFor();
    run.output(130);
    while (isRunning(solver)) {
      Thread.sleep(20);
    }
    assertThat(output).hasContent("old");
    assertThat(output.getParent().toFile().list()).containsExactly("strategy.pgcl");
    assertThat(temporary).isEmptyDirectory();
  }

  private Path hard() throws IOException {
    return Files.writeString(folder.resolve("hard.pgcl"), HARD);
  }

  private static ProcessHandle busySolver(Run run) throws IOException, InterruptedException {
    while (run.process().isAlive()) {
      List<ProcessHandle> busy =
          run.process().children().filter(ProcessFaultsTest::isBusy).toList();
      if (!busy.isEmpty()) {
        return busy.get(0);
      }
      Thread.sleep(20);
    }
    throw new AssertionError("the proof ended by itself: " + Files.readString(run.log()));
  }

  /** Whether the process has worked for much longer than loading Z3 takes. */
  private static boolean isBusy(ProcessHandle solver) {
    return solver.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 2000;
  }

  /** Unlike {@code isAlive}, false for a process that has ended and that nobody has waited for. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static boolean ignoresControlC() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
  }

  private Run start(Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(String.join(File.separator, System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Djava.io.tmpdir=" + temporary);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Path log = Files.createTempFile(folder, "log", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    Process process = builder.start();
    started.add(process);
    return new Run(process, log);
  }
}
