package org.pgcl.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.pgcl.dsl.ide.api.Highlight;
import org.pgcl.dsl.ide.api.Region;

/** Highlighting as semantic tokens. A constant is a variable that is read-only. */
final class Colours {
  private static final List<String> TYPES =
      Arrays.stream(Highlight.Style.values()).map(Colours::type).distinct().toList();

  private Colours() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of(SemanticTokenModifiers.Readonly));
  }

  private static String type(Highlight.Style style) {
    return switch (style) {
      case COMMENT -> SemanticTokenTypes.Comment;
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case TYPE -> SemanticTokenTypes.Type;
      case NUMBER -> SemanticTokenTypes.Number;
      case OPERATOR -> SemanticTokenTypes.Operator;
      case VARIABLE, CONSTANT -> SemanticTokenTypes.Variable;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case FUNCTION -> SemanticTokenTypes.Function;
    };
  }

  static SemanticTokens of(View view) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : view.snapshot().highlights()) {
      for (Region piece : byLine(view, highlight.region())) {
        Position start = view.positions().position(piece.offset());
        int down = start.getLine() - last.getLine();
        data.add(down);
        data.add(start.getCharacter() - (down == 0 ? last.getCharacter() : 0));
        data.add(piece.length());
        data.add(TYPES.indexOf(type(highlight.style())));
        data.add(highlight.style() == Highlight.Style.CONSTANT ? 1 : 0);
        last = start;
      }
    }
    return new SemanticTokens(data);
  }

  /** Few clients accept a token that spans lines. */
  private static List<Region> byLine(View view, Region region) {
    return Pattern.compile("[^\r\n]+")
        .matcher(view.snapshot().text())
        .region(region.offset(), region.end())
        .results()
        .map(line -> Region.between(line.start(), line.end()))
        .toList();
  }
}
