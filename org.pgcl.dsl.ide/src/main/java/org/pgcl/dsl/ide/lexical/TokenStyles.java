package org.pgcl.dsl.ide.lexical;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Highlight;
import org.pgcl.dsl.ide.api.Highlight.Style;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.syntax.Vocabulary;

/** Colours tokens by their spelling. */
public final class TokenStyles {
  private TokenStyles() {}

  public static List<Highlight> of(String text) {
    List<Highlight> highlights = new ArrayList<>();
    for (Token token : Tokens.of(text)) {
      Style style = style(token);
      if (style != null) {
        highlights.add(new Highlight(Tokens.region(token), style));
      }
    }
    return highlights;
  }

  private static @Nullable Style style(Token token) {
    return switch (token.kind()) {
      case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> Style.COMMENT;
      case NAME -> Style.VARIABLE;
      case NUMBER -> Style.NUMBER;
      case KEYWORD -> keywordStyle(token);
      case BLANK, STRAY, TOO_DEEP, END -> null;
    };
  }

  private static @Nullable Style keywordStyle(Token token) {
    if (token.is("(", ")", "[", "]", "{", "}", ";", ",")) {
      return null;
    } else if (token.is("bool", "nat", "int", "real")) {
      return Style.TYPE;
    }
    return Vocabulary.SYMBOLS.contains(token.text()) ? Style.OPERATOR : Style.KEYWORD;
  }
}
