package org.pgcl.dsl.ide.features;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Highlight;
import org.pgcl.dsl.ide.api.Highlight.Style;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.lexical.TokenStyles;
import org.pgcl.dsl.ide.model.Declarations;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Builtin;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.scoping.Symbols;

/** Refines the colours of tokens by what each name stands for. */
public final class Highlights {
  private Highlights() {}

  public static List<Highlight> of(ParsedText file) {
    Map<Region, Style> names = new HashMap<>();
    file.names().all().forEach(name -> names.put(name.region(), style(name.symbol())));
    return TokenStyles.of(file.text()).stream()
        .map(
            token ->
                new Highlight(token.region(), names.getOrDefault(token.region(), token.style())))
        .toList();
  }

  private static Style style(@Nullable Symbol symbol) {
    if (symbol == null || Declarations.isAssignable(symbol)) {
      return Style.VARIABLE;
    } else if (symbol instanceof Builtin || Symbols.isFunction(symbol)) {
      return Style.FUNCTION;
    }
    return symbol instanceof Abbreviation ? Style.CONSTANT : Style.PARAMETER;
  }
}
