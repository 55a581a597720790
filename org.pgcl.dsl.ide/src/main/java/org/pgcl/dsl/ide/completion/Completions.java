package org.pgcl.dsl.ide.completion;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.pgcl.dsl.ide.api.Completion;
import org.pgcl.dsl.ide.api.Completion.Kind;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.model.BuiltinFunction;
import org.pgcl.dsl.ide.model.Declarations;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.PgclPackage;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.scoping.Symbols;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.syntax.Vocabulary;

/** Joins what the grammar allows at an offset with the names that are in scope there. */
public final class Completions {
  private static final List<String> GOAL_WORDS = List.of("prove", "minimize", "maximize");

  private final Lookahead lookahead;
  private final IScopeProvider scopes;

  @Inject
  Completions(Lookahead lookahead, IScopeProvider scopes) {
    this.lookahead = lookahead;
    this.scopes = scopes;
  }

  public List<Completion> at(ParsedText file, int offset) {
    Optional<Token> touched = file.tokenAt(offset - 1);
    if (touched.filter(token -> silences(token, offset)).isPresent()) {
      return List.of();
    }
    int start = touched.filter(token -> isWord(file, token)).map(Token::offset).orElse(offset);
    List<Token> before =
        file.tokens().stream().filter(token -> !token.isHidden() && token.end() <= start).toList();
    Expected expected = expected(file, before, start);
    Region replaced = Region.between(start, offset);
    String lineBreak = file.lines().ending() + file.lines().indentation(start);

    List<Completion> all = new ArrayList<>();
    BiConsumer<Template, Kind> offer =
        (template, kind) -> all.add(template.expand(kind, replaced, lineBreak));
    offerNames(file, before, expected, offer);
    List<String> keywords =
        expected.keywords().stream().filter(word -> fits(word, file, before, start)).toList();
    keywords.forEach(word -> offer.accept(new Template(word, "", word), Kind.KEYWORD));
    Snippets.ALL.stream()
        .filter(snippet -> keywords.contains(snippet.keyword()))
        .forEach(snippet -> offer.accept(snippet, Kind.SNIPPET));
    if (expected.target()) {
      Snippets.STATEMENTS.forEach(snippet -> offer.accept(snippet, Kind.SNIPPET));
    }
    String typed = file.text().substring(start, offset);
    return all.stream()
        .filter(item -> item.label().regionMatches(true, 0, typed, 0, typed.length()))
        .toList();
  }

  private static boolean silences(Token token, int offset) {
    return switch (token.kind()) {
      case LINE_COMMENT, OPEN_COMMENT, TOO_DEEP, NUMBER -> true;
      case BLOCK_COMMENT -> offset < token.end();
      default -> false;
    };
  }

  private static boolean isWord(ParsedText file, Token token) {
    return token.isName() || Character.isLetter(file.text().codePointAt(token.offset()));
  }

  /** After a syntax error the parser may be lost, so it starts afresh at this statement. */
  private Expected expected(ParsedText file, List<Token> before, int start) {
    int error = file.syntaxError().map(fault -> fault.span().end()).orElse(start);
    int from = 0;
    for (Token token : before) {
      if (error < start && token.is("while", "if", "const", "fun", "requires", "tick")) {
        from = token.offset();
      } else if (error < start && token.is(";", "{", "}")) {
        from = token.end();
      }
    }
    Expected expected = lookahead.after(file.text().substring(from, start));
    return expected.keywords().isEmpty() && error < start
        ? lookahead.after(file.text().substring(Math.max(from, file.lines().start(start)), start))
        : expected;
  }

  /** The grammar also admits header lines after statements, and a second goal. */
  private static boolean fits(String keyword, ParsedText file, List<Token> before, int start) {
    if (!Character.isLetter(keyword.charAt(0))) {
      return false;
    }
    if (GOAL_WORDS.contains(keyword)
        && file.tokens().stream()
            .anyMatch(token -> GOAL_WORDS.contains(token.text()) && token.offset() != start)) {
      return false;
    }
    List<Command> commands = file.model().getCommands();
    return !Vocabulary.HEADER.contains(keyword)
        || commands.isEmpty()
        || before.isEmpty()
        || before.get(before.size() - 1).offset() < file.region(commands.get(0)).offset();
  }

  private void offerNames(
      ParsedText file, List<Token> before, Expected expected, BiConsumer<Template, Kind> offer) {
    EObject context =
        before.isEmpty() || !expected.value()
            ? file.model()
            : file.elementAt(before.get(before.size() - 1).offset());
    Set<Symbol> symbols = new LinkedHashSet<>();
    scopes
        .getScope(owner(context, file), PgclPackage.Literals.REFERENCE__SYMBOL)
        .getAllElements()
        .forEach(entry -> symbols.add((Symbol) entry.getEObjectOrProxy()));
    for (Symbol symbol : symbols) {
      if (expected.value() || (expected.target() && Declarations.isAssignable(symbol))) {
        offer.accept(template(symbol, file), kind(symbol));
      }
    }
    if (expected.value()) {
      BuiltinFunction.ALL.forEach(
          builtin ->
              offer.accept(
                  call(builtin.name(), builtin.signature(), builtin.parameters()), Kind.FUNCTION));
    }
  }

  private static EObject owner(EObject element, ParsedText file) {
    Abbreviation definition = EcoreUtil2.getContainerOfType(element, Abbreviation.class);
    return definition == null ? file.model() : definition;
  }

  private static Template template(Symbol symbol, ParsedText file) {
    String detail = Declarations.describe(symbol, file);
    if (!Symbols.isFunction(symbol)) {
      return new Template(symbol.getName(), detail, symbol.getName());
    }
    List<String> parameters =
        ((Abbreviation) symbol)
            .getFormals().stream()
                .map(formal -> Objects.requireNonNullElse(formal.getName(), "_"))
                .toList();
    return call(symbol.getName(), detail, parameters);
  }

  private static Template call(String name, String detail, List<String> parameters) {
    return new Template(name, detail, name + "(«" + String.join("», «", parameters) + "»)");
  }

  private static Kind kind(Symbol symbol) {
    if (symbol instanceof Abbreviation) {
      return Symbols.isFunction(symbol) ? Kind.FUNCTION : Kind.CONSTANT;
    }
    return Kind.VARIABLE;
  }
}
