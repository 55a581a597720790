package org.pgcl.dsl.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;

/** Hands the tokens of a {@link Scanner} to a generated parser. */
public final class ScannerTokenSource implements TokenSource {
  private final CharStream input;
  private final Scanner scanner;
  private final Map<String, Integer> types = new HashMap<>();

  /** Reads the input for the parser whose token types are given. */
  public ScannerTokenSource(CharStream input, ITokenDefProvider definitions) {
    this.input = input;
    this.scanner = new Scanner(input.substring(0, input.size() - 1), 0);
    definitions.getTokenDefMap().forEach((type, name) -> types.put(name, type));
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    Token token = scanner.next();
    if (token.kind() == Token.Kind.END) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    int type = Objects.requireNonNull(types.get(typeName(token)), token.text());
    return new CommonToken(
        input, type, org.antlr.runtime.Token.DEFAULT_CHANNEL, token.offset(), token.end() - 1);
  }

  private static String typeName(Token token) {
    return switch (token.kind()) {
      case BLANK -> "RULE_WS";
      case LINE_COMMENT -> "RULE_SL_COMMENT";
      case BLOCK_COMMENT -> "RULE_ML_COMMENT";
      case NAME -> "RULE_ID";
      case NUMBER -> "RULE_NUMBER";
      case KEYWORD -> "'" + token.text() + "'";
      case STRAY, OPEN_COMMENT, TOO_DEEP, END -> "RULE_ANY_OTHER";
    };
  }

  @Override
  public String getSourceName() {
    return "pgcl";
  }
}
