package org.pgcl.dsl.ide.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Refusal;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.model.Names;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.scoping.Symbols;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.syntax.Vocabulary;

/** Renames a symbol, unless that would change what the program means. */
public final class Renaming {
  private Renaming() {}

  public static Optional<Region> target(ParsedText file, int offset) {
    Names names = file.names();
    return names
        .symbolAt(offset)
        .flatMap(names::declaration)
        .flatMap(declared -> names.at(offset))
        .map(Names.Occurrence::region);
  }

  public static List<Edit> rename(ParsedText file, int offset, String newName) throws Refusal {
    if (target(file, offset).isEmpty()) {
      throw new Refusal("there is no declared name here");
    }
    if (file.syntaxError().isPresent()) {
      throw new Refusal("mend the syntax error first: it may hide uses of this name");
    }
    Symbol symbol = file.names().symbolAt(offset).orElseThrow();
    requireFree(file, symbol, newName);
    List<Edit> edits =
        file.names().regionsOf(symbol).stream()
            .map(name -> new Edit(name.offset(), name.length(), newName))
            .toList();
    ParsedText renamed = file.edited(edits);
    if (renamed.syntaxError().isPresent() || !bindings(renamed).equals(bindings(file))) {
      throw new Refusal("`" + newName + "` already means something else where this name is seen");
    }
    return edits;
  }

  private static void requireFree(ParsedText file, Symbol symbol, String name) throws Refusal {
    if (Vocabulary.isReserved(name)) {
      throw new Refusal("`" + name + "` is a reserved word");
    }
    Token token = new Scanner(name, 0).next();
    if (!token.isName() || token.end() < name.length()) {
      throw new Refusal(
          "`"
              + name
              + "` is not a name: use a letter or `_`, then letters and digits, then primes");
    }
    List<? extends Symbol> rivals =
        symbol.eContainer() instanceof Abbreviation function
            ? function.getFormals()
            : Symbols.globals(file.model());
    for (Symbol rival : rivals) {
      if (!rival.equals(symbol) && rival.getName().equals(NameConverters.normalize(name))) {
        throw new Refusal("`" + name + "` is already declared");
      }
    }
  }

  /** For each name in turn, the number of the first that means the same; -1 if it is unknown. */
  private static List<Integer> bindings(ParsedText file) {
    Map<Symbol, Integer> firsts = new HashMap<>();
    List<Integer> bindings = new ArrayList<>();
    for (Names.Occurrence name : file.names().all()) {
      Symbol symbol = name.symbol();
      bindings.add(symbol == null ? -1 : firsts.computeIfAbsent(symbol, first -> bindings.size()));
    }
    return bindings;
  }
}
