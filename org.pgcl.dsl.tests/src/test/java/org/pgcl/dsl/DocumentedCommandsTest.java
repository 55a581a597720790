package org.pgcl.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands that the manual shows, in a shell, in the order of each page. A {@code console}
 * block has commands after {@code $}, each with all that it prints; a line {@code ...} stands for
 * any lines. A block marked {@code file=NAME} is saved first.
 */
class DocumentedCommandsTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w*)(?: file=(\\S+))?\\n(.*?)^```$");

  /** The others set up or test the project, and are tried elsewhere. */
  private static final Pattern RUNNABLE = Pattern.compile("(?s)(\\./pgcl|javac|java) .*");

  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/export.md", "docs/report.md"})
  void everyCommandDoesWhatThePageShows(String name) throws Exception {
    Path page = Path.of("..", name);
    prepareCheckout();
    int count = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      if (block.group(2) != null) {
        Files.writeString(folder.resolve(block.group(2)), block.group(3));
      }
      for (String entry : entries(block.group(1), block.group(3).replace("\\\n", ""))) {
        String[] commandAndOutput = (entry + "\n").split("\n", 2);
        if (RUNNABLE.matcher(entry).matches()) {
          run(commandAndOutput[0], commandAndOutput[1].stripTrailing());
          count++;
        }
      }
    }
    assertThat(count).as("the commands in %s", name).isPositive();
  }

  private static List<String> entries(String language, String block) {
    return switch (language) {
      case "sh" -> block.lines().toList();
      case "console" -> List.of(block.split("(?m)^\\$ "));
      default -> List.of();
    };
  }

  /** The examples, and a ./pgcl that starts the classes under test. */
  private void prepareCheckout() throws IOException {
    Path examples = Path.of("../examples");
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("examples").resolve(examples.relativize(file)));
      }
    }
    String script =
        """
        #!/bin/sh
        exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$PGCL_CLASSES" org.pgcl.dsl.cli.Main "$@"
        """;
    assertThat(Files.writeString(folder.resolve("pgcl"), script).toFile().setExecutable(true))
        .isTrue();
  }

  private void run(String command, String shown) throws Exception {
    Path log = folder.resolve("output.log");
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    shell.environment().put("PGCL_CLASSES", System.getProperty("java.class.path"));
    shell
        .environment()
        .merge("PATH", JAVA.toString(), (rest, first) -> first + File.pathSeparator + rest);
    Process process = shell.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String printed = Files.readString(log);
    if (shown.isEmpty()) {
      assertThat(process.exitValue()).as("%s, which printed%n%s", command, printed).isZero();
    } else {
      assertThat(timeless(printed).stripTrailing() + "\n")
          .as(command)
          .matches(pattern(timeless(shown)));
    }
  }

  private static String timeless(String output) {
    return output.replaceAll("\"seconds\": ?[0-9.]+", "\"seconds\"");
  }

  private static String pattern(String shown) {
    return shown
        .lines()
        .map(line -> line.strip().equals("...") ? "(?s:.*\n)?" : Pattern.quote(line) + "\n")
        .collect(Collectors.joining());
  }
}
