package org.pgcl.dsl.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Annotation;
import org.pgcl.dsl.pgcl.Arm;
import org.pgcl.dsl.pgcl.Assign;
import org.pgcl.dsl.pgcl.Charge;
import org.pgcl.dsl.pgcl.CoinFlip;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.ExpectedValue;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.If;
import org.pgcl.dsl.pgcl.Minus;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Probability;
import org.pgcl.dsl.pgcl.Range;
import org.pgcl.dsl.pgcl.Requirement;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.pgcl.TypeName;
import org.pgcl.dsl.pgcl.Uniform;
import org.pgcl.dsl.pgcl.VariableList;
import org.pgcl.dsl.pgcl.Weighted;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.Spans;

/** What each header line and each statement asks of its expressions. */
public final class TypeRules {
  private final List<Finding> findings = new ArrayList<>();
  private final ExpressionTyper typer = new ExpressionTyper(findings::add);

  private TypeRules() {}

  /** The faults of a model that was parsed without error. Unknown names are not among them. */
  public static List<Finding> check(Model model) {
    TypeRules rules = new TypeRules();
    for (TreeIterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (element instanceof Expression) {
        all.prune();
      } else {
        rules.header(element);
        rules.statement(element);
      }
    }
    return rules.findings;
  }

  private void header(EObject element) {
    if (element instanceof Range range) {
      range(range);
    } else if (element instanceof Abbreviation definition) {
      typer.typeOfBody(definition);
    } else if (element instanceof Requirement requirement) {
      typer.expect(requirement.getCondition(), Demand.BOOL, "the condition of `requires`");
    } else if (element instanceof GoalLine goal && goal.getThreshold() != null) {
      typer.expect(goal.getThreshold(), Demand.NUMBER, "a bound");
    } else if (element instanceof ExpectedValue measure) {
      typer.expect(Spans.bare(measure.getQuantity()), Demand.NUMBER, "the argument of `expected`");
    } else if (element instanceof Probability measure) {
      typer.expect(Spans.bare(measure.getEvent()), Demand.BOOL, "the argument of `probability`");
    }
  }

  private void statement(EObject element) {
    if (element instanceof Assign assignment) {
      assignment(assignment);
    } else if (element instanceof Charge tick) {
      typer.expect(Spans.bare(tick.getAmount()), Demand.FINITE, "the argument of `tick`");
    } else if (element instanceof CoinFlip flip) {
      typer.expect(flip.getProbability(), Demand.FINITE, "a probability");
    } else if (element instanceof If branching) {
      guard(branching.getGuard());
    } else if (element instanceof Arm arm) {
      guard(arm.getGuard());
    } else if (element instanceof While loop) {
      guard(loop.getGuard());
    } else if (element instanceof Annotation annotation) {
      annotation(annotation);
    }
  }

  private void guard(Expression guard) {
    typer.expect(Spans.bare(guard), Demand.BOOL, "a guard");
  }

  private void range(Range range) {
    if (((VariableList) range.eContainer()).getType() == TypeName.BOOL) {
      report(Spans.of(range), "a bool has no range", "remove it, or declare a `nat`");
      return;
    }
    for (Expression end : List.of(range.getLow(), range.getHigh())) {
      // Only here may a minus sign stand before `inf`.
      Expression size = Spans.bare(end) instanceof Minus minus ? minus.getOperand() : end;
      constant(size, Demand.NUMBER, "the end of a range", "state it with `requires` instead");
    }
  }

  private void annotation(Annotation annotation) {
    Expression value = annotation.getValue();
    String role = "the expression after `" + annotation.getKind() + "`";
    switch (annotation.getKind()) {
      case MAINTAINS -> typer.expect(value, Demand.BOOL, role);
      case INDUCTION -> constant(value, Demand.INTEGER, role, "write a number, such as 2");
      default -> typer.expect(value, Demand.NUMBER, role);
    }
  }

  private void constant(Expression expression, Demand demand, String role, String help) {
    if (typer.expect(expression, demand, role).filter(type -> !type.isConstant()).isPresent()) {
      report(Spans.of(expression), role + " must be constant, but this reads a variable", help);
    }
  }

  private void assignment(Assign assignment) {
    Optional<Demand> demand = target(assignment).map(ExpressionTyper::sortOf).map(Demand::toStore);
    for (Expression value : values(assignment, demand.equals(Optional.of(Demand.BOOL)))) {
      if (demand.isPresent()) {
        typer.expect(value, demand.get(), "a value for `" + assignment.getTarget().getName() + "`");
      } else {
        typer.typeOf(value);
      }
    }
  }

  private Optional<DeclaredVariable> target(Assign assignment) {
    Symbol target = assignment.getTarget();
    if (target instanceof DeclaredVariable variable
        && !((VariableList) variable.eContainer()).isParameter()) {
      return Optional.of(variable);
    }
    if (!target.eIsProxy()) {
      boolean isDefinition = target instanceof Abbreviation;
      String kind = isDefinition ? "a definition" : "a parameter";
      report(
          Spans.token(assignment, 0).span(),
          "`" + target.getName() + "` is " + kind + ", and cannot be assigned",
          isDefinition ? "declare a variable instead" : "remove `param` from its declaration");
    }
    return Optional.empty();
  }

  /** Checks all of a right-hand side but the values that may be stored, and gives those. */
  private List<Expression> values(Assign assignment, boolean storesBool) {
    Uniform draw = assignment.getUniform();
    if (draw == null) {
      List<Weighted> outcomes = Outcomes.of(assignment.getValue());
      outcomes.forEach(each -> typer.expect(each.getProbability(), Demand.FINITE, "a probability"));
      return outcomes.isEmpty()
          ? List.of(assignment.getValue())
          : outcomes.stream().map(Weighted::getValue).toList();
    }
    if (!draw.isInterval() || draw.getValues().size() != 2) {
      return draw.getValues();
    }
    if (storesBool) {
      report(Spans.of(draw), "`unif(low, high)` gives no bool", "write `unif{true, false}`");
      return List.of();
    }
    for (Expression end : draw.getValues()) {
      String help = "list the values, as in `unif{x, x + 1}`, or draw a number and then add to it";
      constant(end, Demand.INTEGER, "an end of `unif(low, high)`", help);
    }
    return List.of();
  }

  private void report(Span span, String message, String help) {
    findings.add(Finding.of(Code.TYPE, span, message).withHelp(help));
  }
}
