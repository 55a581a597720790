package org.pgcl.dsl.cli;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line as a real process, with a cache and a temporary folder of its own. */
@Timeout(value = 10, unit = MINUTES)
abstract class ProcessTestBase {
  /** True, but not by simplification alone: it takes the solver. */
  private static final String EASY =
      "real a, b; prove probability(a * a + b * b < 2 * a * b) <= 0; skip";

  record Run(Process process, Path log) {
    String output(int status) throws IOException, InterruptedException {
      int actual = process.waitFor();
      String output = Files.readString(log);
      assertThat(actual).as(output).isEqualTo(status);
      assertThat(output).doesNotContain("\tat ", "internal");
      return output;
    }
  }

  @TempDir Path folder;
  Path temporary;
  Path cache;
  Path easy;
  private final List<Process> started = new ArrayList<>();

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

  Run start(Object... arguments) throws IOException {
    return startThrough(List.of(), arguments);
  }

  /** The wrapper is a command that is given the real one as its last arguments. */
  Run startThrough(List<String> wrapper, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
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
