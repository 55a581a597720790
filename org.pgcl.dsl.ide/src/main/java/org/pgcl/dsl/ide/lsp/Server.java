package org.pgcl.dsl.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.pgcl.dsl.ide.api.EditorServices;

/** The start and the end of a connection. */
final class Server implements LanguageServer {
  private final Client client;
  private final OpenFiles files;
  private final TextDocumentService requests;
  private final Workspace workspace;
  private final String version;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean isShutDown;

  Server(EditorServices services, Client client, String version) {
    this.client = client;
    this.files = new OpenFiles(services, client);
    this.requests = new Requests(files, client);
    this.workspace = new Workspace(files, client);
    this.version = version;
  }

  CompletableFuture<Integer> exitStatus() {
    return exitStatus;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Exiting cannot fail.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    client.declare(params.getCapabilities());
    workspace.configure(params.getInitializationOptions());
    // A client in another container has a number that means nothing here.
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .ifPresent(editor -> editor.onExit().thenRun(this::exit));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("pgcl", version)));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setInlayHintProvider(true);
    offered.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, Actions.TOGGLE_COMMENT)));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    return offered;
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to send.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    files.closeAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(isShutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }
}
