package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Signals that reach the command line or its solver in the middle of a proof. */
@EnabledOnOs(OS.LINUX)
class ProcessFaultsTest extends ProcessTestBase {
  /** False, but its least known counterexample has numbers of 16 digits. */
  private static final String HARD =
      """
      int a, b, c;
      prove probability(a * a * a + b * b * b + c * c * c = 33) <= 0;
      skip
      """;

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
}
