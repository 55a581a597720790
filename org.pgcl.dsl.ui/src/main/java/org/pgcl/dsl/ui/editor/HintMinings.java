package org.pgcl.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Hint;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.preferences.Preferences;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Draws the hints: an expectation above the line that it starts, and all others in their line. */
public final class HintMinings extends AbstractCodeMiningProvider {
  /** Where the last proof had lines of hints. Edits move these along. */
  private final List<Position> headers = new ArrayList<>();

  private @Nullable IDocument tracked;

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    // On the UI thread, no edit can come between reading the hints and placing them.
    return CompletableFuture.supplyAsync(
        () -> Sessions.of(viewer).map(this::minings).orElse(List.of()), PgclPlugin::inUi);
  }

  @Override
  public void dispose() {
    forgetHeaders();
    super.dispose();
  }

  private List<ICodeMining> minings(Session session) {
    IDocument document = session.document();
    Snapshot snapshot = session.snapshot();
    if (snapshot.stage() != Snapshot.Stage.COMPLETE
        && document.equals(tracked)
        && Preferences.settings().expectationHints()) {
      return placeholders(document);
    }
    forgetHeaders();
    tracked = document;
    List<ICodeMining> minings = new ArrayList<>();
    if (snapshot.stage() == Snapshot.Stage.COMPLETE) {
      snapshot.hints().forEach(hint -> minings.add(mining(document, snapshot.text(), hint)));
    }
    return minings;
  }

  /** Keeps the lines of hints open until the next proof, or the text would jump at each key. */
  private List<ICodeMining> placeholders(IDocument document) {
    return headers.stream()
        .filter(position -> !position.isDeleted())
        .map(position -> Texts.line(document, position.getOffset()))
        .distinct()
        .map(line -> header(document, line, "…"))
        .toList();
  }

  private ICodeMining mining(IDocument document, String text, Hint hint) {
    int lineStart = Texts.lines(document, hint.offset(), 0).offset();
    if (hint.kind() == Hint.Kind.BEFORE && text.substring(lineStart, hint.offset()).isBlank()) {
      track(document, new Position(hint.offset(), 0));
      return header(document, Texts.line(document, hint.offset()), hint.label());
    }
    boolean followsText =
        hint.offset() > 0 && !Character.isWhitespace(text.charAt(hint.offset() - 1));
    Position position = new Position(hint.offset(), hint.offset() < text.length() ? 1 : 0);
    LineContentCodeMining mining = new LineContentCodeMining(position, followsText, this) {};
    mining.setLabel(followsText ? " " + hint.label() : hint.label() + " ");
    return mining;
  }

  private ICodeMining header(IDocument document, int line, String label) {
    try {
      LineHeaderCodeMining mining = new LineHeaderCodeMining(line, document, this) {};
      mining.setLabel(label);
      return mining;
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
  }

  private void track(IDocument document, Position position) {
    try {
      document.addPosition(position);
      headers.add(position);
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
  }

  private void forgetHeaders() {
    if (tracked != null) {
      headers.forEach(tracked::removePosition);
    }
    headers.clear();
  }
}
