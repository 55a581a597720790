package org.pgcl.dsl.ide.model;

import org.pgcl.dsl.pgcl.Builtin;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.pgcl.VariableList;

/** Describes symbols. */
public final class Declarations {
  private Declarations() {}

  /** The symbol's declaration, on one line and without the other names in its list. */
  public static String describe(Symbol symbol, ParsedText file) {
    if (symbol.eContainer() instanceof VariableList list) {
      return (type(list) + " " + symbol.getName() + " " + file.source(list.getRange())).strip();
    } else if (symbol instanceof Builtin) {
      return BuiltinFunction.named(symbol.getName())
          .map(BuiltinFunction::signature)
          .orElse(symbol.getName());
    }
    return file.source(symbol);
  }

  /** Such as {@code nat} or {@code param real}. */
  public static String type(VariableList list) {
    return (list.isParameter() ? "param " : "") + list.getType().getLiteral();
  }

  public static boolean isAssignable(Symbol symbol) {
    return symbol.eContainer() instanceof VariableList list && !list.isParameter();
  }
}
