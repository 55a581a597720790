package org.pgcl.dsl.export.java;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;

/** Writes expressions as Java, over the controller's own class for exact numbers. */
final class JavaExpressions {
  private final Map<Variable, String> variables;
  private final Function<Definition, String> methods;
  private final List<String> formals;

  JavaExpressions(
      Map<Variable, String> variables, Function<Definition, String> methods, List<String> formals) {
    this.variables = variables;
    this.methods = methods;
    this.formals = formals;
  }

  static String type(Sort sort) {
    return sort == Sort.BOOL ? "boolean" : "Rational";
  }

  String print(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply(apply);
    } else if (expr instanceof Expr.Read read) {
      return "state." + variables.get(read.variable()) + "()";
    } else if (expr instanceof Expr.Literal literal) {
      return number(literal.value());
    } else if (expr instanceof Expr.Truth truth) {
      return String.valueOf(truth.value());
    } else if (expr instanceof Expr.Formal formal) {
      return formals.get(formal.index());
    } else if (expr instanceof Expr.Call call) {
      return methods.apply(call.definition())
          + Stream.concat(Stream.of("state"), call.arguments().stream().map(this::print))
              .collect(Collectors.joining(", ", "(", ")"));
    }
    return "Rational.INFINITY";
  }

  private static String number(Rational value) {
    if (value.numerator().bitLength() >= Integer.SIZE
        || value.denominator().bitLength() >= Integer.SIZE) {
      return "Rational.of(new BigInteger(\"%s\"), new BigInteger(\"%s\"))"
          .formatted(value.numerator(), value.denominator());
    }
    return value.isInteger()
        ? "num(" + value + ")"
        : "Rational.of(" + value.numerator() + ", " + value.denominator() + ")";
  }

  private String apply(Expr.Apply expr) {
    Expr left = expr.operand(0);
    return switch (expr.operator()) {
      case OR -> junction(expr, " || ");
      case AND -> junction(expr, " && ");
      case NOT -> "!" + closed(left);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> comparison(expr);
      case INDICATOR -> "num(" + print(left) + " ? 1 : 0)";
      case ITE -> "(%s ? %s : %s)".formatted(expr.operands().stream().map(this::print).toArray());
      case ADD -> chain(expr, "plus");
      case SUBTRACT -> chain(expr, expr.sort() == Sort.NAT ? "monus" : "minus");
      case MULTIPLY -> product(left, expr.operand(1));
      case DIVIDE -> chain(expr, "over");
      case MODULO -> chain(expr, "mod");
      case POWER -> chain(expr, "pow");
      case MIN, MAX -> chain(expr, expr.operator().symbol());
      case NEGATE -> print(left) + ".negate()";
      case ABS, FLOOR, CEIL -> print(left) + "." + expr.operator().symbol() + "()";
    };
  }

  private String product(Expr left, Expr right) {
    Optional<Expr> condition = Expressions.indicated(left);
    if (condition.isPresent()) {
      return "(" + print(condition.get()) + " ? " + print(right) + " : num(0))";
    }
    return print(left)
        + ".times("
        + (Expressions.mayFail(right) ? "() -> " : "")
        + print(right)
        + ")";
  }

  private String chain(Expr.Apply expr, String method) {
    return expr.operands().stream()
        .map(this::print)
        .reduce((left, right) -> left + "." + method + "(" + right + ")")
        .orElseThrow();
  }

  private String comparison(Expr.Apply expr) {
    Operator operator = expr.operator();
    String symbol = operator == Operator.EQUAL ? "==" : operator.symbol();
    if (expr.operand(0).sort() == Sort.BOOL) {
      return closed(expr.operand(0)) + " " + symbol + " " + closed(expr.operand(1));
    }
    return chain(expr, "compareTo") + " " + symbol + " 0";
  }

  private String junction(Expr.Apply expr, String symbol) {
    Operator other = expr.operator() == Operator.AND ? Operator.OR : Operator.AND;
    return expr.operands().stream()
        .map(
            part ->
                part instanceof Expr.Apply apply && apply.operator() == other
                    ? closed(part)
                    : print(part))
        .collect(Collectors.joining(symbol));
  }

  private String closed(Expr condition) {
    return condition instanceof Expr.Apply ? "(" + print(condition) + ")" : print(condition);
  }
}
