package org.pgcl.dsl.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** How a file's text is stored: a charset, and whether a byte-order mark comes first. */
public record Encoding(Charset charset, boolean hasMark) {
  public static final Encoding DEFAULT = new Encoding(UTF_8, false);

  /** The most bytes in a file. */
  public static final int MAX_BYTES = 1 << 20;

  /** Why a file is refused. */
  public static final String TOO_LARGE = "this file is larger than " + (MAX_BYTES >> 20) + " MiB";

  /** Why a file cannot be decoded. */
  public static final String NOT_TEXT = "this is not text in UTF-8, UTF-16 or Windows-1252";

  private static final String MARK = "\uFEFF";

  /** The encoding that these bytes are most likely in. */
  public static Encoding detect(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      ByteBuffer mark = charset.encode(MARK);
      if (mark.equals(ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, mark.remaining())))) {
        return new Encoding(charset, true);
      }
    }
    // Programs are mostly ASCII, so UTF-16 shows as a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 8 > bytes.length) {
      return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, false);
    }
    return DEFAULT.decode(bytes).isPresent()
        ? DEFAULT
        : new Encoding(Charset.forName("windows-1252"), false);
  }

  /** The text without its mark; empty if the bytes are not text in this encoding. */
  public Optional<String> decode(byte[] bytes) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.indexOf('\0') < 0 ? Optional.of(withoutMark(text)) : Optional.empty();
    } catch (CharacterCodingException notText) {
      return Optional.empty();
    }
  }

  /** The text in this encoding, or in UTF-8 if this one lacks one of its characters. */
  public byte[] encode(String text) {
    String marked = hasMark ? MARK + text : text;
    return marked.getBytes(charset.newEncoder().canEncode(marked) ? charset : UTF_8);
  }

  /** The text without a byte-order mark at its start. */
  public static String withoutMark(String text) {
    return text.startsWith(MARK) ? text.substring(1) : text;
  }
}
