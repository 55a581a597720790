package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The option of a command that makes one text of one file. */
final class OutputFile {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Write to this file, in the place of standard output.")
  private String path = Batch.STANDARD_STREAM;

  /** The file's name without its folder, unless the text goes to standard output. */
  Optional<String> name() {
    return path.equals(Batch.STANDARD_STREAM)
        ? Optional.empty()
        : Optional.of(new File(path).getName());
  }

  /** Why the text cannot be written, if that is plain before any work. */
  Optional<String> conflict(List<String> files) {
    if (files.size() > 1) {
      return Optional.of("this command takes one file");
    } else if (name().isEmpty()) {
      return Optional.empty();
    } else if (path.isEmpty() || path.endsWith("/") || new File(path).isDirectory()) {
      return Optional.of("-o needs the name of a file, not of a folder");
    }
    return new Destinations(path, 1, false).conflict(files);
  }

  void write(String text, Output standard) {
    if (name().isEmpty()) {
      standard.print(text);
    } else {
      AtomicFile.write(Path.of(path), text.getBytes(UTF_8));
    }
  }
}
