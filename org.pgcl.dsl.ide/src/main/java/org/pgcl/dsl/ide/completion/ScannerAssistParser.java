package org.pgcl.dsl.ide.completion;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.pgcl.dsl.ide.contentassist.antlr.PgclParser;
import org.pgcl.dsl.ide.contentassist.antlr.internal.InternalPgclParser;
import org.pgcl.dsl.syntax.ScannerTokenSource;

/** The generated content-assist parser, fed by the same scanner as the language's parser. */
public class ScannerAssistParser extends PgclParser {
  private static final Map<Integer, String> TOKEN_NAMES =
      IntStream.range(0, InternalPgclParser.tokenNames.length)
          .boxed()
          .collect(Collectors.toMap(type -> type, type -> InternalPgclParser.tokenNames[type]));

  @Override
  protected TokenSource createLexer(CharStream stream) {
    return new ScannerTokenSource(stream, () -> TOKEN_NAMES);
  }
}
