package org.pgcl.dsl.ui.session;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The open sessions: one for each file buffer, however many viewers show it. */
public final class Sessions {
  private static final Map<IDocument, Session> OPEN = new ConcurrentHashMap<>();

  private Sessions() {}

  public static Optional<Session> of(@Nullable IDocument document) {
    return document == null ? Optional.empty() : Optional.ofNullable(OPEN.get(document));
  }

  public static Optional<Session> of(ITextViewer viewer) {
    return of(viewer.getDocument());
  }

  public static Optional<Session> of(ITextEditor editor) {
    IDocumentProvider provider = editor.getDocumentProvider();
    return of(provider == null ? null : provider.getDocument(editor.getEditorInput()));
  }

  public static Optional<Session> of(IFile file) {
    return OPEN.values().stream().filter(open -> open.file().equals(Optional.of(file))).findAny();
  }

  /** Empty for a text that is not a file, such as a side of a comparison. UI thread only. */
  public static Optional<Session> join(IDocument document, ITextViewer viewer) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null) {
      return Optional.empty();
    }
    Session session = OPEN.computeIfAbsent(document, unused -> new Session(buffer));
    session.viewers().add(viewer);
    session.refresh();
    return Optional.of(session);
  }

  /** The session ends when its last viewer leaves. UI thread only. */
  public static void leave(Session session, ITextViewer viewer) {
    session.viewers().remove(viewer);
    if (session.viewers().isEmpty()) {
      OPEN.remove(session.document());
      session.close();
    }
  }
}
