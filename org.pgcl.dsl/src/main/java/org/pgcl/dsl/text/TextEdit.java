package org.pgcl.dsl.text;

import java.util.List;

/** Puts {@code text} in the place of {@code length} chars at {@code offset}. */
public record TextEdit(int offset, int length, String text) {

  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, 0, text);
  }

  /** Applies edits that are in order and do not overlap. */
  public static String apply(String original, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : edits) {
      result.append(original, copied, edit.offset).append(edit.text);
      copied = edit.offset + edit.length;
    }
    return result.append(original, copied, original.length()).toString();
  }
}
