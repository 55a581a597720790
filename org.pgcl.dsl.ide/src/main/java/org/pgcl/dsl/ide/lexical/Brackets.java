package org.pgcl.dsl.ide.lexical;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.syntax.Token;

/** Pairs brackets. Round and square ones pair with each other, as in the range {@code (0, 1]}. */
public final class Brackets {
  private Brackets() {}

  public static OptionalInt partner(String text, int offset) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : Tokens.of(text)) {
      if (token.is("[]") && token.span().length() == 2 && token.offset() + 1 == offset) {
        return OptionalInt.of(token.offset());
      } else if (token.is("[]") && token.span().length() == 2 && token.offset() == offset) {
        return OptionalInt.of(offset + 1);
      } else if (token.is("(", "[", "{")) {
        open.push(token);
      } else if (token.is(")", "]", "}")) {
        Token opener = close(open, token);
        if (opener != null && (opener.offset() == offset || token.offset() == offset)) {
          return OptionalInt.of(opener.offset() == offset ? token.offset() : opener.offset());
        }
      }
    }
    return OptionalInt.empty();
  }

  /** A bracket that is missing inside a block leaves the braces around it paired. */
  private static @Nullable Token close(Deque<Token> open, Token closer) {
    while (closer.is("}") && !open.isEmpty() && !open.getFirst().is("{")) {
      open.pop();
    }
    return !open.isEmpty() && open.getFirst().is("{") == closer.is("}") ? open.pop() : null;
  }
}
