package org.pgcl.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.pgcl.dsl.ide.api.Completion;
import org.pgcl.dsl.ide.api.Region;

/** Completions, with placeholders for a client that knows snippets. */
final class Proposals {
  private Proposals() {}

  static CompletionList at(View view, Position position) {
    int offset = view.offset(position);
    List<CompletionItem> items = new ArrayList<>();
    for (Completion completion : view.snapshot().completions(offset)) {
      CompletionItem item = new CompletionItem(completion.label());
      item.setKind(kind(completion.kind()));
      item.setDetail(completion.detail().isEmpty() ? null : completion.detail());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      String text = completion.text();
      if (view.abilities().snippets() && !completion.placeholders().isEmpty()) {
        item.setInsertTextFormat(InsertTextFormat.Snippet);
        // Clients indent the further lines of a snippet themselves.
        String indentation = view.positions().lines().indentation(completion.replaced().offset());
        text = snippet(completion).replaceAll("(\r\n?|\n)" + Pattern.quote(indentation), "\n");
      }
      item.setTextEdit(
          Either.forLeft(new TextEdit(view.positions().range(completion.replaced()), text)));
      items.add(item);
    }
    return new CompletionList(items);
  }

  private static String snippet(Completion completion) {
    StringBuilder snippet = new StringBuilder();
    int copied = 0;
    int number = 1;
    for (Region part : completion.placeholders()) {
      snippet.append(completion.text(), copied, part.offset());
      snippet.append("${").append(number++).append(':');
      snippet.append(completion.text(), part.offset(), part.end()).append('}');
      copied = part.end();
    }
    return snippet.append(completion.text().substring(copied)).toString();
  }

  private static CompletionItemKind kind(Completion.Kind kind) {
    return switch (kind) {
      case VARIABLE -> CompletionItemKind.Variable;
      case CONSTANT -> CompletionItemKind.Constant;
      case FUNCTION -> CompletionItemKind.Function;
      case KEYWORD -> CompletionItemKind.Keyword;
      case SNIPPET -> CompletionItemKind.Snippet;
    };
  }
}
