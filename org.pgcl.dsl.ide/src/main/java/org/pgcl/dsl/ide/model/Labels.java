package org.pgcl.dsl.ide.model;

/** Fits text into the little room that a label has. */
public final class Labels {
  private static final int LONGEST = 72;

  private Labels() {}

  public static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)).stripTrailing() + "…";
  }
}
