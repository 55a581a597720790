package org.pgcl.dsl.ui.commands;

import java.util.List;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Session;

/** Lays the whole text out. */
public final class Format extends EditorCommand {
  @Override
  void run(ITextEditor editor, Session session, Region selection) {
    Snapshot snapshot = session.snapshot();
    List<Edit> edits = snapshot.format();
    if (!edits.isEmpty()) {
      Texts.apply(editor, edits);
    } else if (snapshot.problems().stream().anyMatch(problem -> problem.code().equals("syntax"))) {
      Editors.refuse(editor, "A text with a syntax error cannot be formatted");
    }
  }
}
