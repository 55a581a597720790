package org.pgcl.dsl.syntax;

import org.pgcl.dsl.program.Span;

/**
 * One word, number, symbol, comment or run of blanks.
 *
 * @param text as written, except that a keyword has the grammar's spelling
 */
public record Token(Kind kind, String text, int offset, int end) {

  /** What a token is. */
  public enum Kind {
    BLANK,
    LINE_COMMENT,
    BLOCK_COMMENT,
    NAME,
    NUMBER,
    /** A word or a symbol of the grammar. */
    KEYWORD,
    /** A character that the language has no use for. */
    STRAY,
    /** The rest of the text, from a comment that is never closed. */
    OPEN_COMMENT,
    /** The rest of the text, from where it is nested too deeply. */
    TOO_DEEP,
    END
  }

  public boolean isComment() {
    return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** Whether the parser passes over it. */
  public boolean isHidden() {
    return kind == Kind.BLANK || isComment();
  }

  /** Whether it can name a variable. */
  public boolean isName() {
    return kind == Kind.NAME || (kind == Kind.KEYWORD && Vocabulary.CONTEXTUAL.contains(text));
  }

  /** Whether an expression can end with it. */
  boolean endsOperand() {
    return isName() || kind == Kind.NUMBER || is(")", "]", "true", "false", "inf");
  }

  /** Whether it is one of these. */
  public boolean is(String... texts) {
    for (String candidate : texts) {
      if (text.equals(candidate)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the other follows with nothing in between. */
  boolean touches(Token next) {
    return end == next.offset;
  }

  public Span span() {
    return through(this);
  }

  Span through(Token last) {
    return new Span(offset, last.end - offset);
  }
}
