package org.pgcl.dsl.ide.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Explanation;
import org.pgcl.dsl.ide.api.Hover;
import org.pgcl.dsl.ide.api.Hover.Section;
import org.pgcl.dsl.ide.model.BuiltinFunction;
import org.pgcl.dsl.ide.model.Declarations;
import org.pgcl.dsl.ide.model.Labels;
import org.pgcl.dsl.ide.model.Names;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Assign;
import org.pgcl.dsl.pgcl.Builtin;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.Skip;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.typing.ExpressionTyper;

/** Shows a name's declaration, an expression's type, or a statement's expectations. */
public final class Hovers {
  private final ParsedText file;
  private final Expectations expectations;

  private Hovers(ParsedText file, Explanation explanation) {
    this.file = file;
    this.expectations = new Expectations(file, explanation);
  }

  public static Optional<Hover> at(ParsedText file, @Nullable Outcome outcome, int offset) {
    Hovers hovers =
        new Hovers(file, outcome == null ? Explanation.NONE : outcome.analysis().explanation());
    // Between two tokens, the pointer is on whatever holds both.
    return file.tokenAt(offset).filter(Token::isComment).isPresent()
            || offset >= file.text().length()
        ? Optional.empty()
        : hovers.at(offset).filter(hover -> !hover.sections().isEmpty());
  }

  private Optional<Hover> at(int offset) {
    EObject element = file.elementAt(offset);
    while (element.eContainer() != null && file.region(element).offset() > offset) {
      element = element.eContainer();
    }
    Optional<Names.Occurrence> name =
        file.names().at(offset).filter(found -> offset < found.region().end());
    if (name.isPresent()) {
      return Optional.of(new Hover(name.get().region(), ofName(name.get().symbol(), element)));
    } else if (element instanceof Expression expression) {
      return Optional.of(new Hover(file.region(expression), type(expression)));
    }
    for (EObject part = element; part != null; part = part.eContainer()) {
      List<Section> sections = ofStatement(part);
      if (!sections.isEmpty()) {
        return Optional.of(new Hover(file.region(part), sections));
      }
    }
    return Optional.empty();
  }

  private List<Section> ofName(@Nullable Symbol symbol, EObject element) {
    List<Section> sections = new ArrayList<>();
    if (symbol != null) {
      Optional<BuiltinFunction> builtin =
          symbol instanceof Builtin ? BuiltinFunction.named(symbol.getName()) : Optional.empty();
      String meaning = builtin.map(BuiltinFunction::meaning).orElse("");
      sections.add(new Section(meaning, Declarations.describe(symbol, file)));
    }
    if (element instanceof Assign) {
      sections.addAll(ofStatement(element));
    } else if (element instanceof Abbreviation definition) {
      sections.addAll(type(definition.getBody()));
    } else if (element instanceof Reference use
        && (symbol instanceof Abbreviation || symbol instanceof Builtin)) {
      sections.addAll(type(use));
    }
    return sections;
  }

  private List<Section> type(@Nullable Expression expression) {
    if (expression == null || !isWhole(expression, new HashSet<>())) {
      return List.of();
    }
    return new ExpressionTyper(fault -> {})
        .typeOf(expression)
        .map(
            type ->
                type.sort().name().toLowerCase(Locale.ROOT)
                    + (type.mayBeInfinite() ? ", or inf" : ""))
        .map(type -> List.of(new Section("type: " + type, Labels.shorten(file.source(expression)))))
        .orElse(List.of());
  }

  /** Whether it and the definitions that it uses end before any syntax error, and have no holes. */
  private boolean isWhole(EObject element, Set<Symbol> seen) {
    Optional<Finding> error = file.syntaxError();
    if (error.isEmpty()) {
      return true;
    }
    int next = new Scanner(file.text(), file.region(element).end()).nextVisible().offset();
    return next < error.get().span().offset()
        && EcoreUtil2.eAllOfType(element, Reference.class).stream()
            .map(Reference::getSymbol)
            .allMatch(
                used -> !(used instanceof Abbreviation) || !seen.add(used) || isWhole(used, seen));
  }

  private List<Section> ofStatement(EObject statement) {
    if (statement instanceof Skip skip) {
      return expectations.around(skip).map(same -> sections(same, same)).orElse(List.of());
    }
    return statement instanceof Command
        ? expectations
            .step(statement)
            .map(step -> sections(step.before(), step.after()))
            .orElse(List.of())
        : List.of();
  }

  private static List<Section> sections(String before, String after) {
    return List.of(
        new Section("expectation before", before), new Section("expectation after", after));
  }
}
