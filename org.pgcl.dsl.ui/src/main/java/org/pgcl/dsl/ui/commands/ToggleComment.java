package org.pgcl.dsl.ui.commands;

import org.eclipse.ui.texteditor.ITextEditor;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Session;

/** Comments the selected lines out, or brings them back. */
public final class ToggleComment extends EditorCommand {
  @Override
  void run(ITextEditor editor, Session session, Region selection) {
    Texts.apply(editor, Lexical.toggleComment(session.document().get(), selection));
  }
}
