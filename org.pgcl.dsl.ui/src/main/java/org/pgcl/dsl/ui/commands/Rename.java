package org.pgcl.dsl.ui.commands;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Refusal;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Session;

/** Asks for a new name for the one at the caret, and refuses a bad one as it is typed. */
public final class Rename extends EditorCommand {
  @Override
  void run(ITextEditor editor, Session session, Region selection) {
    Snapshot snapshot = session.snapshot();
    int offset = selection.offset();
    Region target = snapshot.renameTarget(offset).orElse(null);
    if (target == null) {
      Editors.refuse(editor, "There is nothing to rename here");
      return;
    }
    String name = snapshot.text().substring(target.offset(), target.end());
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name for " + name + ":",
            name,
            typed -> objection(snapshot, offset, typed));
    if (dialog.open() == Window.OK && session.isCurrent(snapshot)) {
      try {
        Texts.apply(editor, snapshot.rename(offset, dialog.getValue()));
      } catch (Refusal refusal) {
        Editors.refuse(editor, String.valueOf(refusal.getMessage()));
      }
    }
  }

  private static @Nullable String objection(Snapshot snapshot, int offset, String name) {
    try {
      snapshot.rename(offset, name);
      return null;
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }
}
