package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Where {@code -o} puts the strategy of each file. */
final class Destinations {
  private final Path output;
  private final boolean isFolder;
  private final String suffix;

  Destinations(String output, int fileCount, boolean deterministic) {
    this.output = Path.of(output);
    this.isFolder =
        fileCount > 1
            || output.endsWith("/")
            || output.endsWith(File.separator)
            || Files.isDirectory(this.output);
    this.suffix = deterministic ? ".deterministic.pgcl" : ".strategy.pgcl";
  }

  /** A file's name without its folder and extension. */
  static String stem(String file) {
    return file.equals(Batch.STANDARD_STREAM)
        ? "stdin"
        : new File(file).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Why these files' strategies cannot be written, if that is plain before any work. */
  Optional<String> conflict(List<String> files) {
    if (isFolder && Files.exists(output) && !Files.isDirectory(output)) {
      return Optional.of("with several files -o names a folder, but " + output + " is a file");
    }
    Map<Object, String> inputs = new HashMap<>();
    for (String file : files) {
      // Standard input may be redirected from the very file that -o names.
      String path = file.equals(Batch.STANDARD_STREAM) ? "/dev/stdin" : file;
      identity(path).ifPresent(key -> inputs.put(key, file));
    }
    Map<String, String> writers = new HashMap<>();
    for (String file : files) {
      String target = target(file);
      Optional<String> input = identity(target).map(inputs::get);
      if (input.isPresent()) {
        return Optional.of("-o would overwrite the input " + input.get() + "; name another file");
      }
      String other = writers.put(target, file);
      if (other != null && !other.equals(file)) {
        return Optional.of(other + " and " + file + " would both be written to " + target);
      }
    }
    return Optional.empty();
  }

  void write(String file, String program) {
    Path target = Path.of(target(file));
    if (isFolder) {
      AtomicFile.writeWithFolder(target, program.getBytes(UTF_8));
    } else {
      AtomicFile.write(target, program.getBytes(UTF_8));
    }
  }

  private String target(String file) {
    return isFolder ? output + File.separator + stem(file) + suffix : output.toString();
  }

  /** A value that all names of one regular file share, through links of either kind. */
  private static Optional<Object> identity(String file) {
    try {
      Path path = Path.of(file);
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? Optional.of(Objects.requireNonNullElse(attributes.fileKey(), path.toRealPath()))
          : Optional.empty();
    } catch (IOException | InvalidPathException absent) {
      return Optional.empty();
    }
  }
}
