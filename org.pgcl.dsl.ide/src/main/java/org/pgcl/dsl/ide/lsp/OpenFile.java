package org.pgcl.dsl.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.EditorServices;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;

/** One document, kept in step with the client's copy, whose diagnostics it publishes. */
final class OpenFile {
  private final String uri;
  private final Client client;
  private final Document document;
  private int version;
  private boolean isClosed;
  private @Nullable PublishDiagnosticsParams published;

  OpenFile(TextDocumentItem item, Settings settings, EditorServices services, Client client) {
    this.uri = item.getUri();
    this.client = client;
    this.version = item.getVersion();
    // The first news may come before the document is assigned, and must wait for that.
    synchronized (this) {
      this.document =
          services.open(
              Addresses.fileName(uri),
              item.getText(),
              settings,
              services.backgroundRunner(),
              snapshot -> client.execute(() -> hear(snapshot.stage())));
    }
  }

  Document document() {
    return document;
  }

  synchronized void change(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String text = document.snapshot().text();
    for (TextDocumentContentChangeEvent change : changes) {
      Region old =
          change.getRange() == null
              ? new Region(0, text.length())
              : new Positions(text).region(change.getRange());
      text = text.substring(0, old.offset()) + change.getText() + text.substring(old.end());
    }
    version = newVersion;
    document.setText(text);
    // The document has no news if the text is the same, but the client waits for this version.
    client.execute(this::publish);
  }

  synchronized View view() {
    Snapshot snapshot = document.snapshot();
    return new View(uri, version, snapshot, new Positions(snapshot.text()), client.abilities());
  }

  private void hear(Snapshot.Stage stage) {
    publish();
    if (stage == Snapshot.Stage.COMPLETE) {
      client.refreshHints();
    }
  }

  private void publish() {
    View view = view();
    PublishDiagnosticsParams news =
        new PublishDiagnosticsParams(
            uri,
            view.snapshot().problems().stream().map(view::diagnostic).toList(),
            view.version());
    synchronized (this) {
      if (!isClosed && version == view.version() && !news.equals(published)) {
        published = news;
        client.remote().publishDiagnostics(news);
      }
    }
  }

  synchronized void close() {
    isClosed = true;
    document.close();
    client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }
}
