package org.pgcl.dsl.ide.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;

/** A snapshot, with the address and the version by which the client knows its text. */
record View(String uri, int version, Snapshot snapshot, Positions positions, Abilities abilities) {
  int offset(Position position) {
    return positions.offset(position);
  }

  Location location(Region region) {
    return new Location(uri, positions.range(region));
  }

  Diagnostic diagnostic(Problem problem) {
    DiagnosticSeverity severity =
        switch (problem.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFORMATION -> DiagnosticSeverity.Information;
        };
    Diagnostic diagnostic =
        new Diagnostic(
            positions.range(problem.region()),
            problem.describe("\n"),
            severity,
            "pgcl",
            problem.code());
    if (!problem.state().isEmpty()) {
      diagnostic.setData(Map.of("state", problem.state()));
    }
    return diagnostic;
  }

  /** With the version where the client can check it, so that it never edits a newer text. */
  WorkspaceEdit workspaceEdit(List<Edit> edits) {
    List<TextEdit> changes = positions.edits(edits);
    return abilities.versionedEdits()
        ? new WorkspaceEdit(List.of(Either.forLeft(documentEdit(uri, version, changes))))
        : new WorkspaceEdit(Map.of(uri, changes));
  }

  static TextDocumentEdit documentEdit(
      String uri, @Nullable Integer version, List<TextEdit> edits) {
    return new TextDocumentEdit(
        new VersionedTextDocumentIdentifier(uri, version),
        edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
  }
}
