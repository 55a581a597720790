package org.pgcl.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.syntax.Token.Kind;

/** The place where the parser got stuck, with the visible tokens around it. */
final class Stop {
  private static final Token NOTHING = new Token(Kind.END, "", -1, -1);
  private static final int LONGEST_QUOTE = 30;

  private final String source;
  private final String wanted;
  private final List<Token> before = new ArrayList<>();
  private final Token found;
  private final Token next;

  /** {@code wanted} is a keyword in single quotes, or the name of a grammar rule. */
  Stop(String source, int offset, String wanted) {
    this.source = source;
    this.wanted = wanted;
    Scanner scanner = new Scanner(source, 0);
    Token token = scanner.nextVisible();
    while (token.offset() < offset && token.kind() != Kind.END) {
      before.add(token);
      token = scanner.nextVisible();
    }
    this.found = token;
    this.next = scanner.nextVisible();
  }

  String source() {
    return source;
  }

  String wanted() {
    return wanted;
  }

  boolean wants(String keyword) {
    return wanted.equals("'" + keyword + "'");
  }

  /** Whether a new statement, or the end of a block or of the file, was due. */
  boolean wantsStatement() {
    return wanted.equals("Model") || (wants("}") && !inUniformList());
  }

  private boolean inUniformList() {
    for (int steps = 1; steps <= before.size(); steps++) {
      if (back(steps).is("{", "}")) {
        return back(steps).is("{") && back(steps + 1).is("unif");
      }
    }
    return false;
  }

  /** Whether the last assignment so far draws from `unif`. */
  boolean followsUniform() {
    int steps = 1;
    while (steps <= before.size() && !back(steps).is(":=", ";")) {
      steps++;
    }
    return steps > 1 && back(steps - 1).is("unif");
  }

  Token found() {
    return found;
  }

  Token next() {
    return next;
  }

  /** The token so many steps before the one found; an empty one before the start of the text. */
  Token back(int steps) {
    return steps <= before.size() ? before.get(before.size() - steps) : NOTHING;
  }

  List<Token> before() {
    return before;
  }

  /** A token as the user wrote it, for a message. */
  String quote(Token token) {
    if (token.kind() == Kind.END) {
      return "the end of the text";
    }
    String written = source.substring(token.offset(), token.end());
    return written.codePointCount(0, written.length()) <= LONGEST_QUOTE
        ? "`" + written + "`"
        : "`" + written.substring(0, written.offsetByCodePoints(0, LONGEST_QUOTE)) + "...`";
  }
}
