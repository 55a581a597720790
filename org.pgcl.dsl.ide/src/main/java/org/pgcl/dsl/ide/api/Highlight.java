package org.pgcl.dsl.ide.api;

/** A token to colour. A comment may span lines. */
public record Highlight(Region region, Style style) {
  /** What a token is. {@link Lexical} gives only the first six, and calls every name a variable. */
  public enum Style {
    COMMENT,
    KEYWORD,
    TYPE,
    NUMBER,
    OPERATOR,
    VARIABLE,
    /** Of the program or of a function. */
    PARAMETER,
    CONSTANT,
    FUNCTION
  }
}
