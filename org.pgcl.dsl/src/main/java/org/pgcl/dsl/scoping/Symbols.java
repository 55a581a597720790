package org.pgcl.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.FormalParameter;
import org.pgcl.dsl.pgcl.HeaderLine;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.pgcl.VariableList;

/** The names that a file declares. */
public final class Symbols {
  private Symbols() {}

  /** The variables and the definitions, in the order of the text. */
  public static List<Symbol> globals(Model model) {
    List<Symbol> symbols = new ArrayList<>();
    for (HeaderLine line : model.getHeader()) {
      if (line instanceof VariableList list) {
        symbols.addAll(list.getVariables());
      } else if (line instanceof Abbreviation abbreviation) {
        symbols.add(abbreviation);
      }
    }
    return symbols;
  }

  /** The parameters of the definition that this element is part of, if any. */
  static List<FormalParameter> formals(EObject element) {
    Abbreviation owner = EcoreUtil2.getContainerOfType(element, Abbreviation.class);
    return owner == null ? List.of() : owner.getFormals();
  }

  public static boolean isFunction(Symbol symbol) {
    return symbol instanceof Abbreviation definition && !definition.getFormals().isEmpty();
  }
}
