package org.pgcl.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Builtin;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.FormalParameter;
import org.pgcl.dsl.pgcl.Indicator;
import org.pgcl.dsl.pgcl.InfinityLiteral;
import org.pgcl.dsl.pgcl.Infix;
import org.pgcl.dsl.pgcl.Minus;
import org.pgcl.dsl.pgcl.Not;
import org.pgcl.dsl.pgcl.NumberLiteral;
import org.pgcl.dsl.pgcl.Parentheses;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.pgcl.TruthLiteral;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.scoping.Builtins;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.typing.ExpressionTyper;
import org.pgcl.dsl.typing.Operators;
import org.pgcl.dsl.typing.Type;

/** Turns the well-typed expressions of one model into core expressions. */
final class ExpressionLowering {
  private final Map<Abbreviation, Definition> definitions = new HashMap<>();

  static Variable variable(DeclaredVariable declared) {
    return new Variable(declared.getName(), ExpressionTyper.sortOf(declared));
  }

  /** The one object that stands for this definition. */
  Definition definition(Abbreviation source) {
    Definition definition = definitions.get(source);
    if (definition == null) {
      List<Variable> formals =
          source.getFormals().stream()
              .map(formal -> new Variable(formal.getName(), Type.sortOf(formal.getType())))
              .toList();
      definition = new Definition(source.getName(), formals, lower(source.getBody()));
      definitions.put(source, definition);
    }
    return definition;
  }

  /** The value of an expression that reads no variable; empty if it is {@code inf}. */
  Optional<Rational> constant(Expression source) {
    Expr value = lower(source);
    Expr infinite = Expr.apply(Operator.EQUAL, value, new Expr.Infinity(Span.NONE));
    try {
      Optional<Rational> finite = Evaluator.constant(value);
      if (finite.isEmpty()
          && Evaluator.constant(Expr.apply(Operator.INDICATOR, infinite))
              .filter(Rational.ONE::equals)
              .isEmpty()) {
        throw new Refusal(
            Code.DIVISION_BY_ZERO,
            source,
            "this constant has no value: it divides by 0, or is negative where it must not be");
      }
      return finite;
    } catch (LimitExceeded tooLarge) {
      throw limit(source, tooLarge);
    }
  }

  Expr lower(Expression source) {
    if (source instanceof Parentheses parentheses) {
      return lower(parentheses.getInner());
    } else if (source instanceof Infix infix) {
      return infix(infix);
    }
    Span span = Spans.of(source);
    if (source instanceof NumberLiteral literal) {
      return number(literal, span);
    } else if (source instanceof TruthLiteral truth) {
      return new Expr.Truth(truth.isValue(), span);
    } else if (source instanceof InfinityLiteral) {
      return new Expr.Infinity(span);
    } else if (source instanceof Indicator indicator) {
      return Expr.apply(Operator.INDICATOR, List.of(lower(indicator.getCondition())), span);
    } else if (source instanceof Not not) {
      return Expr.apply(Operator.NOT, List.of(lower(not.getOperand())), span);
    } else if (source instanceof Minus minus) {
      return Expr.apply(Operator.NEGATE, List.of(lower(minus.getOperand())), span);
    }
    return reference((Reference) source, span);
  }

  List<Expr> lower(List<Expression> sources) {
    List<Expr> lowered = new ArrayList<>();
    for (Expression source : sources) {
      lowered.add(lower(source));
    }
    return lowered;
  }

  private static Expr number(NumberLiteral literal, Span span) {
    try {
      Rational value = Rational.parse(literal.getDigits());
      return new Expr.Literal(value, ExpressionTyper.sortOf(literal), span);
    } catch (LimitExceeded tooLarge) {
      throw limit(literal, tooLarge);
    }
  }

  private static Refusal limit(Expression place, LimitExceeded cause) {
    return new Refusal(Code.LIMIT, place, Objects.requireNonNull(cause.getMessage()));
  }

  /** Groups to the left; a chain of comparisons becomes the conjunction of its links. */
  private Expr infix(Infix infix) {
    List<Expr> operands = lower(infix.getOperands());
    List<Span> spans = infix.getOperands().stream().map(Spans::of).toList();
    Expr result = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      Operator operator = Operators.of(infix, i - 1);
      Expr right = operands.get(i);
      if (i > 1 && Operators.compares(operator)) {
        Span link = Spans.join(spans.get(i - 1), spans.get(i));
        right = Expr.apply(operator, List.of(operands.get(i - 1), right), link);
        operator = Operator.AND;
      }
      result = Expr.apply(operator, List.of(result, right), Spans.join(spans.get(0), spans.get(i)));
    }
    return result;
  }

  private Expr reference(Reference use, Span span) {
    Symbol symbol = use.getSymbol();
    if (symbol instanceof Builtin builtin) {
      return Expr.apply(Builtins.operator(builtin), lower(use.getArguments()), span);
    } else if (symbol instanceof Abbreviation abbreviation) {
      return new Expr.Call(definition(abbreviation), lower(use.getArguments()), span);
    } else if (symbol instanceof FormalParameter formal) {
      int index = ((Abbreviation) formal.eContainer()).getFormals().indexOf(formal);
      return new Expr.Formal(index, Type.sortOf(formal.getType()), span);
    }
    return new Expr.Read(variable((DeclaredVariable) symbol), span);
  }
}
