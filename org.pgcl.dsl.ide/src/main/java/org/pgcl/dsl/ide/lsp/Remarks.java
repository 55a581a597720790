package org.pgcl.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.pgcl.dsl.ide.api.Hint;
import org.pgcl.dsl.ide.api.Hover;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.text.Lines;

/** Hovers and inlay hints. */
final class Remarks {
  private Remarks() {}

  static org.eclipse.lsp4j.Hover hover(View view, Hover hover) {
    MarkupContent content =
        view.abilities().markdown()
            ? new MarkupContent(MarkupKind.MARKDOWN, markdown(hover))
            : new MarkupContent(MarkupKind.PLAINTEXT, hover.plainText());
    return new org.eclipse.lsp4j.Hover(content, view.positions().range(hover.region()));
  }

  private static String markdown(Hover hover) {
    return hover.sections().stream()
        .map(section -> (section.caption() + "\n```pgcl\n" + section.code() + "\n```").strip())
        .collect(Collectors.joining("\n\n"));
  }

  static List<InlayHint> hints(View view, Range range) {
    Region wanted = view.positions().region(range);
    List<InlayHint> hints = new ArrayList<>();
    for (Hint hint : view.snapshot().hints()) {
      int offset = place(view, hint);
      if (wanted.touches(new Region(offset, 0))) {
        Position position = view.positions().position(offset);
        InlayHint drawn = new InlayHint(position, Either.forLeft(hint.label()));
        drawn.setTooltip(hint.tooltip());
        drawn.setPaddingLeft(true);
        drawn.setPaddingRight(view.snapshot().text().startsWith("{", offset));
        hints.add(drawn);
      }
    }
    return hints;
  }

  /**
   * A hint cannot have a line of its own, so one that belongs above goes to the end of that line.
   */
  private static int place(View view, Hint hint) {
    Lines lines = view.positions().lines();
    int line = lines.line(hint.offset());
    return hint.kind() == Hint.Kind.BEFORE && line > 1
        ? lines.end(lines.startOfLine(line - 1))
        : hint.offset();
  }
}
