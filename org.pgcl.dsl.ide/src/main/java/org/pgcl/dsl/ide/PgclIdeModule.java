package org.pgcl.dsl.ide;

import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.pgcl.dsl.ide.completion.ScannerAssistParser;

/** The services that editors add to the language. */
public class PgclIdeModule extends AbstractPgclIdeModule {
  @Override
  public Class<? extends IContentAssistParser> bindIContentAssistParser() {
    return ScannerAssistParser.class;
  }
}
