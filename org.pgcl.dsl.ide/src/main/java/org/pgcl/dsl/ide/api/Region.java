package org.pgcl.dsl.ide.api;

/** A stretch of a text. */
public record Region(int offset, int length) {
  public static Region between(int start, int end) {
    return new Region(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Whether the two overlap or meet. */
  public boolean touches(Region other) {
    return offset <= other.end() && other.offset <= end();
  }
}
