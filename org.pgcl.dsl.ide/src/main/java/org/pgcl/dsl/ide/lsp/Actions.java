package org.pgcl.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.Region;

/** Quick fixes as code actions, each with its edit. */
final class Actions {
  /** The protocol has no request for this. It is listed only for a client that asks by kind. */
  static final String TOGGLE_COMMENT = CodeActionKind.Source + ".toggleComment";

  private Actions() {}

  static List<CodeAction> of(View view, CodeActionParams params, Predicate<String> isOpen) {
    Region region = view.positions().region(params.getRange());
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    List<CodeAction> actions = new ArrayList<>();
    if (only == null || only.isEmpty() || includes(only, CodeActionKind.QuickFix)) {
      for (Fix fix : view.snapshot().fixes(region)) {
        edit(view, fix, isOpen).ifPresent(edit -> actions.add(quickFix(view, fix, edit)));
      }
    }
    if (only != null && includes(only, TOGGLE_COMMENT)) {
      List<Edit> edits = Lexical.toggleComment(view.snapshot().text(), region);
      actions.add(action("Toggle comment", TOGGLE_COMMENT, view.workspaceEdit(edits)));
    }
    return actions;
  }

  private static boolean includes(List<String> wanted, String kind) {
    return wanted.stream().anyMatch(prefix -> (kind + ".").startsWith(prefix + "."));
  }

  private static CodeAction quickFix(View view, Fix fix, WorkspaceEdit edit) {
    CodeAction action = action(fix.title(), CodeActionKind.QuickFix, edit);
    if (fix.problem() != null) {
      action.setDiagnostics(List.of(view.diagnostic(fix.problem())));
    }
    return action;
  }

  private static CodeAction action(String title, String kind, WorkspaceEdit edit) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(edit);
    return action;
  }

  private static Optional<WorkspaceEdit> edit(View view, Fix fix, Predicate<String> isOpen) {
    Fix.NewFile file = fix.newFile();
    if (file == null) {
      return Optional.of(view.workspaceEdit(fix.edits()));
    }
    if (!view.abilities().createsFiles() || !Addresses.hasSiblings(view.uri())) {
      return Optional.empty();
    }
    Predicate<String> isTaken = isOpen.or(Addresses::exists);
    String uri =
        Addresses.sibling(
            view.uri(), file.freeName(name -> isTaken.test(Addresses.sibling(view.uri(), name))));
    TextEdit content = new TextEdit(new Range(new Position(0, 0), new Position(0, 0)), file.text());
    return Optional.of(
        new WorkspaceEdit(
            List.of(
                Either.forRight(new CreateFile(uri)),
                Either.forLeft(View.documentEdit(uri, null, List.of(content))))));
  }
}
