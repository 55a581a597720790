package org.pgcl.dsl.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** A command on the text of the active editor. */
abstract class EditorCommand extends AbstractHandler {
  abstract void run(ITextEditor editor, Session session, Region selection);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selected) {
      Region selection = new Region(selected.getOffset(), selected.getLength());
      Sessions.of(editor).ifPresent(session -> run(editor, session, selection));
    }
    return null;
  }
}
