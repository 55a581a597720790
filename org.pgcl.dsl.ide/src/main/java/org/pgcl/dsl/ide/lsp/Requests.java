package org.pgcl.dsl.ide.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.Refusal;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;

/** Answers each request about a text from a snapshot of it. A file that is not open gets null. */
final class Requests implements TextDocumentService {
  /** How long a hover or a fix waits for a proof, before it makes do without. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** Types need no proof, so a hover waits less for one that may be far from its verdict. */
  private static final Duration GLANCE = Duration.ofSeconds(1);

  private final OpenFiles files;
  private final Client client;

  Requests(OpenFiles files, Client client) {
    this.files = files;
    this.client = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    files.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0);
    files
        .find(params.getTextDocument().getUri())
        .ifPresent(file -> file.change(version, params.getContentChanges()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    files.find(params.getTextDocument().getUri()).ifPresent(file -> file.document().prove());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.close(params.getTextDocument().getUri());
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier about, Function<View, Optional<T>> feature) {
    Optional<View> view = files.find(about.getUri()).map(OpenFile::view);
    return CompletableFuture.supplyAsync(() -> view.flatMap(feature).orElse(null), client);
  }

  /** Waits for the proof for a while. An edit in that time leaves nothing true to say. */
  private <T> CompletableFuture<T> answerProved(
      TextDocumentIdentifier about,
      Function<Snapshot, Duration> patience,
      Function<View, Optional<T>> feature) {
    OpenFile file = files.find(about.getUri()).orElse(null);
    if (file == null) {
      return CompletableFuture.completedFuture(null);
    }
    Snapshot asked = file.document().snapshot();
    return file.document()
        .settled()
        .completeOnTimeout(asked, patience.apply(asked).toMillis(), TimeUnit.MILLISECONDS)
        .thenApplyAsync(
            settled ->
                Optional.of(file.view())
                    .flatMap(
                        view ->
                            view.snapshot().version() == asked.version()
                                ? feature.apply(view)
                                : Optional.empty())
                    .filter(answer -> file.document().isCurrent(asked))
                    .orElse(null),
            client);
  }

  /** Longer than any proof of the text can take. */
  private Duration wholeProof() {
    return files.settings().timeout().multipliedBy(2).plus(files.settings().delay()).plus(PATIENCE);
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answerProved(
        params.getTextDocument(),
        asked -> asked.stage() == Snapshot.Stage.CHECKED ? GLANCE : PATIENCE,
        view ->
            view.snapshot()
                .hover(view.offset(params.getPosition()))
                .map(hover -> Remarks.hover(view, hover)));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answerProved(
        params.getTextDocument(),
        asked -> wholeProof(),
        view -> Optional.of(Remarks.hints(view, params.getRange())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    // A goal that is marked as verified must come with its strategies.
    return answerProved(
        params.getTextDocument(),
        asked -> asked.verdict().equals(Optional.of(Verdict.VERIFIED)) ? wholeProof() : PATIENCE,
        view ->
            Optional.of(
                Actions.of(view, params, uri -> files.find(uri).isPresent()).stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        view -> Optional.of(Either.forRight(Proposals.at(view, params.getPosition()))));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        view ->
            view.snapshot()
                .definition(view.offset(params.getPosition()))
                .map(name -> Either.forLeft(List.of(view.location(name)))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        view -> {
          int offset = view.offset(params.getPosition());
          List<Region> names = new ArrayList<>(view.snapshot().references(offset));
          if (params.getContext() != null && !params.getContext().isIncludeDeclaration()) {
            view.snapshot().definition(offset).ifPresent(names::remove);
          }
          return Optional.of(names.stream().map(view::location).toList());
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params.getTextDocument(),
        view ->
            Optional.of(
                related(view.snapshot(), view.offset(params.getPosition())).stream()
                    .map(region -> new DocumentHighlight(view.positions().range(region)))
                    .toList()));
  }

  /** A bracket and its partner, or else the occurrences of a name. */
  private static List<Region> related(Snapshot snapshot, int offset) {
    OptionalInt partner = Lexical.matchingBracket(snapshot.text(), offset);
    return partner.isPresent()
        ? List.of(new Region(offset, 1), new Region(partner.getAsInt(), 1))
        : snapshot.references(offset);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(params.getTextDocument(), view -> Optional.of(SymbolTree.of(view)));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(params.getTextDocument(), view -> Optional.of(Colours.of(view)));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        view -> Optional.of(view.positions().edits(view.snapshot().format())));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        view ->
            view.snapshot()
                .renameTarget(view.offset(params.getPosition()))
                .map(name -> Either3.forFirst(view.positions().range(name))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        view -> {
          try {
            int offset = view.offset(params.getPosition());
            return Optional.of(
                view.workspaceEdit(view.snapshot().rename(offset, params.getNewName())));
          } catch (Refusal refusal) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
          }
        });
  }
}
