package org.pgcl.dsl.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.pgcl.dsl.ide.api.OutlineItem;

/** The outline, as a tree or else as a list. */
final class SymbolTree {
  private SymbolTree() {}

  static List<Either<SymbolInformation, DocumentSymbol>> of(View view) {
    Stream<OutlineItem> items = view.snapshot().outline().stream();
    return view.abilities().nestedSymbols()
        ? items
            .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(nested(view, item)))
            .toList()
        : items
            .flatMap(SymbolTree::withDescendants)
            .map(item -> Either.<SymbolInformation, DocumentSymbol>forLeft(flat(view, item)))
            .toList();
  }

  private static DocumentSymbol nested(View view, OutlineItem item) {
    return new DocumentSymbol(
        item.label(),
        kind(item.kind()),
        view.positions().range(item.region()),
        view.positions().range(item.selection()),
        item.detail(),
        item.children().stream().map(child -> nested(view, child)).toList());
  }

  private static Stream<OutlineItem> withDescendants(OutlineItem item) {
    return Stream.concat(
        Stream.of(item), item.children().stream().flatMap(SymbolTree::withDescendants));
  }

  @SuppressWarnings("deprecation") // Some clients know no other form.
  private static SymbolInformation flat(View view, OutlineItem item) {
    return new SymbolInformation(item.label(), kind(item.kind()), view.location(item.region()));
  }

  private static SymbolKind kind(OutlineItem.Kind kind) {
    return switch (kind) {
      case VARIABLE -> SymbolKind.Variable;
      case PARAMETER, CONSTANT -> SymbolKind.Constant;
      case FUNCTION -> SymbolKind.Function;
      case REQUIREMENT -> SymbolKind.Boolean;
      case GOAL -> SymbolKind.Interface;
      case LOOP -> SymbolKind.Namespace;
      case ANNOTATION -> SymbolKind.Property;
      case CHOICE -> SymbolKind.Enum;
    };
  }
}
