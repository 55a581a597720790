package org.pgcl.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.Cost;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.ExpectedValue;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.HeaderLine;
import org.pgcl.dsl.pgcl.InfixOperator;
import org.pgcl.dsl.pgcl.Measure;
import org.pgcl.dsl.pgcl.Minus;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Probability;
import org.pgcl.dsl.pgcl.Range;
import org.pgcl.dsl.pgcl.Requirement;
import org.pgcl.dsl.pgcl.Terminates;
import org.pgcl.dsl.pgcl.VariableList;
import org.pgcl.dsl.pgcl.Verb;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.syntax.Spans;

/** Turns a well-typed model into a core program. */
final class ProgramLowering {
  private final ExpressionLowering expressions = new ExpressionLowering();

  /** Throws a {@link Refusal} where a constant has an impossible value. */
  Program lower(Model model) {
    List<Declaration> declarations = new ArrayList<>();
    List<Definition> definitions = new ArrayList<>();
    List<Expr> requirements = new ArrayList<>();
    Goal goal = null;
    for (HeaderLine line : model.getHeader()) {
      if (line instanceof VariableList list) {
        declarations.addAll(declarations(list));
      } else if (line instanceof Abbreviation abbreviation) {
        definitions.add(expressions.definition(abbreviation));
      } else if (line instanceof Requirement requirement) {
        requirements.add(expressions.lower(requirement.getCondition()));
      } else {
        goal = goal((GoalLine) line);
      }
    }
    List<Command> commands = model.getCommands();
    Span span =
        commands.isEmpty()
            ? Span.NONE
            : Spans.of(commands.get(0), commands.get(commands.size() - 1));
    Statement body = new StatementLowering(expressions).block(commands, span);
    return new Program(declarations, definitions, requirements, goal, body);
  }

  private List<Declaration> declarations(VariableList list) {
    Range range = list.getRange();
    Declaration.End low = range == null ? null : end(range.getLow(), range.isLowOpen(), true);
    Declaration.End high = range == null ? null : end(range.getHigh(), range.isHighOpen(), false);
    List<Declaration> declarations = new ArrayList<>();
    for (DeclaredVariable declared : list.getVariables()) {
      Span span = range == null ? Spans.of(declared) : Spans.of(declared, range);
      declarations.add(
          new Declaration(
              ExpressionLowering.variable(declared), list.isParameter(), low, high, span));
    }
    return declarations;
  }

  private Declaration.@Nullable End end(Expression source, boolean isOpen, boolean isLow) {
    Expression bare = Spans.bare(source);
    boolean isNegated = bare instanceof Minus;
    Optional<Rational> size =
        expressions.constant(bare instanceof Minus minus ? minus.getOperand() : bare);
    if (size.isPresent()) {
      return new Declaration.End(isNegated ? size.get().negate() : size.get(), isOpen);
    }
    if (isNegated != isLow) {
      String message = isLow ? "no value lies above `inf`" : "no value lies below `-inf`";
      throw new Refusal(Code.VACUOUS, source, "this range is empty: " + message);
    }
    return null;
  }

  private Goal goal(GoalLine goal) {
    Span span = Spans.of(goal);
    Measure measure = goal.getMeasure();
    if (measure instanceof Terminates terminates) {
      return new Goal.Termination(terminates.isPositively(), span);
    }
    boolean synthesizes = goal.getVerb() != Verb.PROVE;
    boolean isUpper =
        synthesizes ? goal.getVerb() == Verb.MINIMIZE : goal.getRelation() == InfixOperator.AT_MOST;
    Expr threshold = goal.getThreshold() == null ? null : expressions.lower(goal.getThreshold());
    Goal.Side side = isUpper ? Goal.Side.UPPER : Goal.Side.LOWER;
    return new Goal.Bound(
        synthesizes, side, post(measure), measure instanceof Cost, threshold, span);
  }

  private Expr post(Measure measure) {
    if (measure instanceof ExpectedValue expected) {
      return expressions.lower(expected.getQuantity());
    } else if (measure instanceof Probability probability) {
      Expr event = expressions.lower(probability.getEvent());
      return Expr.apply(Operator.INDICATOR, List.of(event), event.span());
    }
    return Expr.number(Rational.ZERO, Spans.of(measure));
  }
}
