package org.pgcl.dsl.ide.lsp;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.TextDocumentItem;
import org.pgcl.dsl.ide.api.EditorServices;
import org.pgcl.dsl.ide.api.Settings;

/** The files that the client has open, and the settings that they share. */
final class OpenFiles {
  private final EditorServices services;
  private final Client client;
  private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
  private Settings settings = Settings.DEFAULT;

  OpenFiles(EditorServices services, Client client) {
    this.services = services;
    this.client = client;
  }

  void open(TextDocumentItem item) {
    close(item.getUri());
    files.put(item.getUri(), new OpenFile(item, settings, services, client));
  }

  Optional<OpenFile> find(String uri) {
    return Optional.ofNullable(files.get(uri));
  }

  void close(String uri) {
    Optional.ofNullable(files.remove(uri)).ifPresent(OpenFile::close);
  }

  void closeAll() {
    files.keySet().forEach(this::close);
  }

  Settings settings() {
    return settings;
  }

  void configure(Settings chosen) {
    settings = chosen;
    files.values().forEach(file -> file.document().configure(chosen));
  }
}
