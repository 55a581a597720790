package org.pgcl.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.pgcl.dsl.syntax.Token.Kind;
import org.pgcl.dsl.text.Lines;

/**
 * Cuts any text into tokens that cover it. Unlike a generated lexer, it knows Unicode's classes.
 */
public final class Scanner {
  private static final int[] SYMBOL_LENGTHS = {"\\infty".length(), 2, 1};

  private final String text;
  private final Nesting nesting = new Nesting();
  private int position;

  /** Starts at an offset that lies between two tokens. */
  public Scanner(String text, int offset) {
    this.text = text;
    this.position = offset;
  }

  /** The comments between two offsets that lie between tokens. */
  public static List<Token> comments(String text, int from, int to) {
    List<Token> comments = new ArrayList<>();
    Scanner scanner = new Scanner(text, from);
    while (scanner.position < to) {
      Token token = scanner.next();
      if (token.isComment()) {
        comments.add(token);
      }
    }
    return comments;
  }

  /** The next token; at the end of the text, an empty one of kind {@code END}. */
  public Token next() {
    Token token = scan();
    if (!token.isHidden() && !nesting.admits(token) && token.kind() != Kind.END) {
      token = upTo(text.length(), Kind.TOO_DEEP);
    }
    position = token.end();
    return token;
  }

  /** The next token that is neither blank nor a comment. */
  public Token nextVisible() {
    Token token = next();
    while (token.isHidden()) {
      token = next();
    }
    return token;
  }

  private Token scan() {
    if (position == text.length()) {
      return upTo(position, Kind.END);
    }
    int first = text.codePointAt(position);
    if (Lines.isBlank(first)) {
      return upTo(skip(position, Lines::isBlank), Kind.BLANK);
    }
    if (first == '#' || text.startsWith("//", position)) {
      return upTo(skip(position, next -> next != '\n' && next != '\r'), Kind.LINE_COMMENT);
    }
    if (text.startsWith("/*", position)) {
      int close = text.indexOf("*/", position + 2);
      return close < 0
          ? upTo(text.length(), Kind.OPEN_COMMENT)
          : upTo(close + 2, Kind.BLOCK_COMMENT);
    }
    if (isDigit(first)) {
      return number();
    }
    return first == '_' || Character.isLetter(first) ? word() : symbol(first);
  }

  private Token number() {
    int whole = skip(position, Scanner::isDigit);
    int fraction = text.startsWith(".", whole) ? skip(whole + 1, Scanner::isDigit) : whole;
    return upTo(fraction > whole + 1 ? fraction : whole, Kind.NUMBER);
  }

  private Token word() {
    int end = skip(skip(position, Scanner::continuesName), next -> next == '\'');
    String word = text.substring(position, end);
    boolean isKeyword = Vocabulary.isReserved(word) || Vocabulary.CONTEXTUAL.contains(word);
    return new Token(isKeyword ? Kind.KEYWORD : Kind.NAME, word, position, end);
  }

  private Token symbol(int first) {
    for (int length : SYMBOL_LENGTHS) {
      String written = text.substring(position, Math.min(text.length(), position + length));
      if (Vocabulary.SYMBOLS.contains(written) || Vocabulary.SPELLINGS.containsKey(written)) {
        String spelling = Vocabulary.SPELLINGS.getOrDefault(written, written);
        return new Token(Kind.KEYWORD, spelling, position, position + written.length());
      }
    }
    return upTo(position + Character.charCount(first), Kind.STRAY);
  }

  private Token upTo(int end, Kind kind) {
    return new Token(kind, text.substring(position, end), position, end);
  }

  private int skip(int from, IntPredicate wanted) {
    int end = from;
    while (end < text.length() && wanted.test(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static boolean continuesName(int character) {
    int type = Character.getType(character);
    return character == '_'
        || Character.isLetterOrDigit(character)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }
}
