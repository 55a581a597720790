package org.pgcl.dsl.program;

/** A stretch of the source text, counted in UTF-16 units from its start. */
public record Span(int offset, int length) {
  /** For what the tool made up itself. */
  public static final Span NONE = new Span(0, 0);

  public int end() {
    return offset + length;
  }
}
