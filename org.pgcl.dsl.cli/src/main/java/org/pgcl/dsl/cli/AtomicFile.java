package org.pgcl.dsl.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file whole or not at all. A fault is thrown as a {@link Failure}. */
final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  static void write(Path file, byte[] content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        Files.write(file, content);
      } else {
        replace(followLinks(file), content);
      }
    } catch (IOException cause) {
      throw new Failure(file, cause);
    }
  }

  /** Like {@link #write}, but makes the file's folder first. */
  static void writeWithFolder(Path file, byte[] content) {
    Path folder = file.resolveSibling("");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException cause) {
      throw new Failure(folder, cause);
    }
    write(file, content);
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a cycle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path file, byte[] content) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        file.resolveSibling(".pgcl-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    Shutdown.WRITING.lock();
    try {
      writeAndMove(draft, file, content);
    } finally {
      Shutdown.WRITING.unlock();
    }
  }

  private static void writeAndMove(Path draft, Path file, byte[] content) throws IOException {
    try {
      Files.write(draft, content, CREATE_NEW);
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
