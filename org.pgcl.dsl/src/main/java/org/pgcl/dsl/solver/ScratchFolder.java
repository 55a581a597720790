package org.pgcl.dsl.solver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A worker's private folder. It heads the worker's class path, so it must stay for as long as the
 * worker runs, or another user could make one of the same name.
 */
final class ScratchFolder {
  private static final String PREFIX = "pgcl-z3-";

  private ScratchFolder() {}

  /** In the temporary folder or, failing that, in the cache. */
  static Path create() throws IOException {
    try {
      return withRoom(Files.createTempDirectory(PREFIX));
    } catch (IOException unwritable) {
      return Files.createTempDirectory(Files.createDirectories(Z3Cache.folder()), PREFIX);
    }
  }

  /** A full disk may still take an empty folder. */
  private static Path withRoom(Path folder) throws IOException {
    try {
      Files.delete(Files.write(folder.resolve("probe"), new byte[1]));
      return folder;
    } catch (IOException full) {
      remove(folder.toFile());
      throw full;
    }
  }

  /** Removes what is in a folder, as far as the system allows. */
  static void empty(File folder) {
    File[] entries = folder.listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      remove(entry);
    }
  }

  static void remove(File file) {
    empty(file);
    file.delete();
  }
}
