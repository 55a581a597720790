package org.pgcl.dsl.ide.lexical;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;

/** Reads whole texts with the language's scanner. */
public final class Tokens {
  private Tokens() {}

  /** Every token but the blanks. */
  public static List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    Scanner scanner = new Scanner(text, 0);
    for (Token token = scanner.next(); token.kind() != Token.Kind.END; token = scanner.next()) {
      if (token.kind() != Token.Kind.BLANK) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  public static Region region(Token token) {
    return Region.between(token.offset(), token.end());
  }
}
