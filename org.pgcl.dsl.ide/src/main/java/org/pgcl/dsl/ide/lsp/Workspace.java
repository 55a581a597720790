package org.pgcl.dsl.ide.lsp;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Takes the settings. Folders and other files do not matter, since each program stands alone. */
final class Workspace implements WorkspaceService {
  private final OpenFiles files;
  private final Client client;

  Workspace(OpenFiles files, Client client) {
    this.files = files;
    this.client = client;
  }

  void configure(@Nullable Object given) {
    if (given instanceof JsonObject json) {
      files.configure(SettingsReader.read(json, files.settings(), client::warn));
    }
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    configure(params.getSettings());
    client.refreshHints();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {}
}
