package org.pgcl.dsl.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.text.Encoding;

/**
 * A program's text with a name to show. Reading never throws: a source that could not be read has
 * an empty text, and every call on it gives {@code invalid} with the cause.
 */
public final class Source {
  private final String name;
  private final String text;
  private final Encoding encoding;
  private final @Nullable Finding fault;

  private Source(String name, String text, Encoding encoding, @Nullable Finding fault) {
    this.name = name;
    this.text = text;
    this.encoding = encoding;
    this.fault = fault;
  }

  public static Source of(String name, String text) {
    return text.length() > Encoding.MAX_BYTES
        ? tooLarge(name)
        : new Source(name, Encoding.withoutMark(text), Encoding.DEFAULT, null);
  }

  /** Reads a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      return unreadable(name, "this is a folder, not a file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return read(name, stream);
    } catch (IOException failure) {
      return unreadable(name, describe(failure));
    }
  }

  /** Reads a stream as {@link #read(Path)} reads a file, and leaves it open. */
  public static Source read(String name, InputStream stream) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes(Encoding.MAX_BYTES + 1);
    } catch (IOException failure) {
      return unreadable(name, describe(failure));
    }
    if (bytes.length > Encoding.MAX_BYTES) {
      return tooLarge(name);
    }
    Encoding encoding = Encoding.detect(bytes);
    return encoding
        .decode(bytes)
        .map(text -> new Source(name, text, encoding, null))
        .orElseGet(() -> unreadable(name, Encoding.NOT_TEXT));
  }

  /** A source that stands for one that could not be opened, for the reason given. */
  public static Source unreadable(String name, String reason) {
    return new Source(name, "", Encoding.DEFAULT, Finding.of(Code.UNREADABLE, Span.NONE, reason));
  }

  private static Source tooLarge(String name) {
    Finding fault = Finding.of(Code.LIMIT, Span.NONE, Encoding.TOO_LARGE);
    return new Source(name, "", Encoding.DEFAULT, fault);
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "there is no permission to read this file";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return "this file cannot be read: " + Objects.requireNonNullElse(reason, "input error");
  }

  public String name() {
    return name;
  }

  /** The text, without a byte-order mark. Offsets in results are indexes into it. */
  public String text() {
    return text;
  }

  /** New text for this source as bytes, in the encoding that it was read in. */
  public byte[] encode(String newText) {
    return encoding.encode(newText);
  }

  @Nullable Finding fault() {
    return fault;
  }
}
