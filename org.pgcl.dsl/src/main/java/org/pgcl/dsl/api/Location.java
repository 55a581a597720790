package org.pgcl.dsl.api;

/**
 * A stretch of text. Lines and columns start at 1, columns count composed code points, and the end
 * is exclusive. LF, CRLF and CR each end a line.
 *
 * @param origin the text that the numbers refer to
 * @param offset the start, as an index into that text's {@code String}
 * @param length the number of {@code char}s
 */
public record Location(
    Origin origin, int line, int column, int endLine, int endColumn, int offset, int length) {

  /** Where a stretch of text comes from. */
  public enum Origin {
    /** {@link Source#text()}. */
    SOURCE,
    /** {@link Options#goal()}. */
    GOAL_OPTION
  }
}
