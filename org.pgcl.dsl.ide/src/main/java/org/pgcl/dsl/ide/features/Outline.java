package org.pgcl.dsl.ide.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.ide.api.OutlineItem;
import org.pgcl.dsl.ide.api.OutlineItem.Kind;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.lexical.Tokens;
import org.pgcl.dsl.ide.model.Declarations;
import org.pgcl.dsl.ide.model.Labels;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Adversary;
import org.pgcl.dsl.pgcl.Annotation;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.If;
import org.pgcl.dsl.pgcl.OpenChoice;
import org.pgcl.dsl.pgcl.Requirement;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.pgcl.VariableList;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.scoping.Symbols;

/** Lists the header, and the loops and choices as they nest. */
public final class Outline {
  private final ParsedText file;

  private Outline(ParsedText file) {
    this.file = file;
  }

  public static List<OutlineItem> of(ParsedText file) {
    return new Outline(file).below(file.model());
  }

  private List<OutlineItem> below(EObject parent) {
    List<OutlineItem> items = new ArrayList<>();
    for (EObject child : parent.eContents()) {
      if (!(child instanceof Expression)) {
        item(child).ifPresentOrElse(items::add, () -> items.addAll(below(child)));
      }
    }
    items.sort(Comparator.comparingInt(item -> item.region().offset()));
    return items;
  }

  private Optional<OutlineItem> item(EObject element) {
    if (element instanceof DeclaredVariable variable) {
      VariableList list = (VariableList) variable.eContainer();
      String type = (Declarations.type(list) + " " + file.source(list.getRange())).strip();
      return named(variable, type, list.isParameter() ? Kind.PARAMETER : Kind.VARIABLE);
    } else if (element instanceof Abbreviation definition) {
      Kind kind = Symbols.isFunction(definition) ? Kind.FUNCTION : Kind.CONSTANT;
      return named(definition, file.source(definition.getBody()), kind);
    } else if (element instanceof Requirement) {
      return unnamed(element, file.source(element), "", Kind.REQUIREMENT);
    } else if (element instanceof GoalLine) {
      return unnamed(element, file.source(element), "", Kind.GOAL);
    } else if (element instanceof Annotation) {
      return unnamed(element, file.source(element), "", Kind.ANNOTATION);
    } else if (element instanceof While loop) {
      return unnamed(loop, "while " + file.source(loop.getGuard()), "", Kind.LOOP);
    } else if (element instanceof If choice && choice.isGuarded()) {
      return choice(choice, choice.getArms().size() + 1);
    } else if (element instanceof OpenChoice choice) {
      return choice(choice, choice.getBlocks().size());
    }
    return Optional.empty();
  }

  private Optional<OutlineItem> choice(EObject choice, int branches) {
    String label = choice.eContainer() instanceof Adversary ? "adversary's choice" : "choice";
    return unnamed(choice, label, branches == 1 ? "1 branch" : branches + " branches", Kind.CHOICE);
  }

  private Optional<OutlineItem> named(Symbol symbol, String detail, Kind kind) {
    Region region = file.region(symbol);
    return file.names()
        .declaration(symbol)
        .map(
            name ->
                new OutlineItem(
                    symbol.getName(), Labels.shorten(detail), kind, region, name, List.of()));
  }

  private Optional<OutlineItem> unnamed(EObject element, String label, String detail, Kind kind) {
    Region region = file.region(element);
    return file.tokenAt(region.offset())
        .map(Tokens::region)
        .filter(first -> first.end() <= region.end())
        .map(
            first ->
                new OutlineItem(
                    Labels.shorten(label.strip()), detail, kind, region, first, below(element)));
  }
}
