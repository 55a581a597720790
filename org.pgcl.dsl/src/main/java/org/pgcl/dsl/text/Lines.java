package org.pgcl.dsl.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the lines of a text. LF, CRLF and CR each end one. */
public final class Lines {
  private static final char FIRST_COMBINING_MARK = 0x300;

  private final String text;
  private final boolean mayHaveAccents;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.mayHaveAccents = text.chars().anyMatch(unit -> unit >= FIRST_COMBINING_MARK);
    this.starts = IntStream.rangeClosed(0, text.length()).filter(at -> starts(text, at)).toArray();
  }

  private static boolean starts(String text, int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
  }

  /** The number of the line that holds this offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of this offset, from 1. It counts code points, once accents are composed. */
  public int column(int offset) {
    if (!mayHaveAccents) {
      return offset - start(offset) + 1;
    }
    String before =
        Normalizer.normalize(text.substring(start(offset), offset), Normalizer.Form.NFC);
    return before.codePointCount(0, before.length()) + 1;
  }

  /** Where the line that holds this offset starts. */
  public int start(int offset) {
    return starts[line(offset) - 1];
  }

  /** Where the line with this number starts. */
  public int startOfLine(int line) {
    return starts[line - 1];
  }

  /** Where the line that holds this offset ends, before its line ending. */
  public int end(int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** The blanks at the start of the line that holds this offset. */
  public String indentation(int offset) {
    int start = start(offset);
    int end = start;
    while (end < offset && isBlank(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Whether only blanks stand before this offset on its line. */
  public boolean isFirstOnLine(int offset) {
    return start(offset) + indentation(offset).length() == offset;
  }

  /** The first line ending in the text; LF if it has none. */
  public String ending() {
    return starts.length == 1 ? "\n" : text.substring(end(0), starts[1]);
  }

  /** Whether this separates words: any white space, non-breaking and zero-width ones too. */
  public static boolean isBlank(int character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == 0x85
        || character == 0x200B
        || character == 0xFEFF;
  }
}
