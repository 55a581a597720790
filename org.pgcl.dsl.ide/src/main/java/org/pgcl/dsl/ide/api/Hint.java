package org.pgcl.dsl.ide.api;

/**
 * A remark to draw in the text, which is not part of it.
 *
 * @param label one short line
 * @param tooltip what the label means, with all that was cut from it
 */
public record Hint(int offset, Kind kind, String label, String tooltip) {
  /** What a hint shows, and where it stands. */
  public enum Kind {
    /** The expectation before the statement that starts at the offset; best drawn above it. */
    BEFORE,
    /** The expectation at the end of a block or the program, whose last statement ends here. */
    AFTER,
    /** The guard that synthesis would write, after the old one or before an unguarded block. */
    GUARD,
    /** An inferred annotation, at the end of its loop's head. */
    ANNOTATION
  }
}
