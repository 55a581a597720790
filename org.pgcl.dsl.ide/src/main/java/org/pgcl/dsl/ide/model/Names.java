package org.pgcl.dsl.ide.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.lexical.Tokens;
import org.pgcl.dsl.pgcl.Assign;
import org.pgcl.dsl.pgcl.PgclPackage;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.scoping.Symbols;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.Token;

/** Which symbol each name in a text stands for. */
public final class Names {
  /**
   * One name in the text.
   *
   * @param symbol null if it is not declared
   */
  public record Occurrence(Region region, @Nullable Symbol symbol) {}

  private final ParsedText file;
  private final TreeMap<Integer, Occurrence> occurrences = new TreeMap<>();
  private final Map<Symbol, Region> declarations = new HashMap<>();

  Names(ParsedText file) {
    this.file = file;
    file.model().eAllContents().forEachRemaining(this::visit);
    if (file.syntaxError().isPresent()) {
      guessUnparsed();
    }
  }

  private void visit(EObject element) {
    if (element instanceof Symbol symbol && symbol.getName() != null) {
      add(symbol, PgclPackage.Literals.SYMBOL__NAME, symbol)
          .ifPresent(name -> declarations.put(symbol, name));
    } else if (element instanceof Reference use) {
      add(use, PgclPackage.Literals.REFERENCE__SYMBOL, use.getSymbol());
    } else if (element instanceof Assign assignment) {
      add(assignment, PgclPackage.Literals.ASSIGN__TARGET, assignment.getTarget());
    }
  }

  private Optional<Region> add(EObject owner, EStructuralFeature feature, @Nullable Symbol symbol) {
    Optional<Region> name =
        NodeModelUtils.findNodesForFeature(owner, feature).stream()
            .findFirst()
            .flatMap(node -> file.tokenAt(node.getOffset()))
            .filter(Token::isName)
            .map(Tokens::region);
    Symbol linked = symbol == null || symbol.eIsProxy() ? null : symbol;
    name.ifPresent(region -> occurrences.put(region.offset(), new Occurrence(region, linked)));
    return name;
  }

  /** A name in a part that the parser skipped most likely means the global one. */
  private void guessUnparsed() {
    Map<String, Symbol> globals = new HashMap<>();
    Symbols.globals(file.model()).forEach(symbol -> globals.putIfAbsent(symbol.getName(), symbol));
    for (Token token : file.tokens()) {
      if (token.kind() == Token.Kind.NAME) {
        Symbol symbol = globals.get(NameConverters.normalize(token.text()));
        occurrences.putIfAbsent(token.offset(), new Occurrence(Tokens.region(token), symbol));
      }
    }
  }

  /** In the order of the text. */
  public List<Occurrence> all() {
    return List.copyOf(occurrences.values());
  }

  /** The name that the cursor is in or beside. */
  public Optional<Occurrence> at(int offset) {
    return Optional.ofNullable(occurrences.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(name -> offset <= name.region().end());
  }

  public Optional<Symbol> symbolAt(int offset) {
    return at(offset).map(Occurrence::symbol);
  }

  /** Empty for a built-in function. */
  public Optional<Region> declaration(Symbol symbol) {
    return Optional.ofNullable(declarations.get(symbol));
  }

  public List<Region> regionsOf(Symbol symbol) {
    return occurrences.values().stream()
        .filter(name -> symbol.equals(name.symbol()))
        .map(Occurrence::region)
        .toList();
  }
}
