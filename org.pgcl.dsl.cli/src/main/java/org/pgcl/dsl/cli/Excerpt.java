package org.pgcl.dsl.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pgcl.dsl.api.Location;

/**
 * The first line of a location as a terminal shows it, and the place of the carets beneath it.
 *
 * @param indent the columns before the carets
 */
record Excerpt(String line, int indent, int carets) {
  private static final int MOST_COLUMNS = 100;
  private static final int COLUMNS_BEFORE_CARETS = 30;
  private static final int TAB_STOP = 4;
  private static final String ELLIPSIS = "...";

  /** These would move the cursor, or reorder the text around them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  /** East Asian scripts and emoji, as pairs of a first and a last code point. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60,
    0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
  };

  static Excerpt of(String text, Location location) {
    int start = Math.min(location.offset(), text.length());
    int lineStart =
        Math.max(text.lastIndexOf('\n', start - 1), text.lastIndexOf('\r', start - 1)) + 1;
    int lineEnd = start;
    while (lineEnd < text.length() && "\r\n".indexOf(text.charAt(lineEnd)) < 0) {
      lineEnd++;
    }
    int end = Math.min(start + location.length(), lineEnd);

    List<String> cells = new ArrayList<>();
    addCells(text.substring(lineStart, start), cells);
    int first = cells.size();
    addCells(text.substring(start, end).stripTrailing(), cells);
    int last = cells.size();
    int marked = start + text.substring(start, end).stripTrailing().length();
    addCells(text.substring(marked, lineEnd).stripTrailing(), cells);
    return clipped(cells, first, last);
  }

  /** The text with a visible stand-in for each control character. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text.replace('\t', ' ').replace('\n', ' ')).replaceAll("\uFFFD");
  }

  /** Adds one cell for each column. The second column of a wide character is an empty cell. */
  private static void addCells(String text, List<String> cells) {
    for (int character : text.codePoints().toArray()) {
      String shown = printable(Character.toString(character));
      int width =
          character == '\t' ? TAB_STOP - cells.size() % TAB_STOP : width(shown.codePointAt(0));
      if (width == 0 && !cells.isEmpty()) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + shown);
      }
      for (int column = 0; column < width; column++) {
        cells.add(column == 0 || character == '\t' ? shown : "");
      }
    }
  }

  private static int width(int character) {
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length; i += 2) {
      if (WIDE[i] <= character && character <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  private static Excerpt clipped(List<String> cells, int first, int last) {
    int from =
        Math.max(last, first + 1) <= MOST_COLUMNS
            ? 0
            : Math.max(0, Math.min(first - COLUMNS_BEFORE_CARETS, cells.size() - MOST_COLUMNS));
    if (from > 0 && cells.get(from).isEmpty()) {
      from++;
    }
    int to = Math.min(cells.size(), from + MOST_COLUMNS);
    String before = from > 0 ? ELLIPSIS : "";
    String after = to < cells.size() ? ELLIPSIS : "";
    return new Excerpt(
        before + String.join("", cells.subList(from, to)) + after,
        before.length() + first - from,
        Math.max(1, Math.min(last, to) - first));
  }
}
