package org.pgcl.dsl.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Something could not be written. The message is for the user. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(Object target, IOException cause) {
    super("cannot write to " + target + ": " + reason(cause), cause);
  }

  /** Whether the reader has gone, as {@code head} does. That is worth no message. */
  boolean isClosedPipe() {
    return String.valueOf(getMessage()).endsWith(": Broken pipe");
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "there is no permission";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "output error");
  }
}
