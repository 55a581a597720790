package org.pgcl.dsl.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.pgcl.dsl.parser.antlr.PgclParser;

/** The generated parser, fed by the {@link Scanner}. */
public class ScannerParser extends PgclParser {
  @Override
  protected TokenSource createLexer(CharStream stream) {
    return new ScannerTokenSource(stream, getTokenDefProvider());
  }

  /** The limit on nesting and the positions of errors both count from the start of the file. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
