package org.pgcl.dsl.export.model;

import java.util.Map;
import java.util.Optional;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Inexpressible;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;

/**
 * Turns a program's expressions into {@linkplain Plain plain} ones. Model checkers divide in
 * floating point, so denominators are multiplied out of all that steers a run.
 */
final class Translation {
  private final String format;
  private final Map<Variable, Rational> fixed;

  /** The variables in {@code fixed} are replaced by their values. */
  Translation(String format, Map<Variable, Rational> fixed) {
    this.format = format;
    this.fixed = Map.copyOf(fixed);
  }

  Expr condition(Expr source) {
    return Expressions.requireSmall(test(Expressions.inline(source)));
  }

  Fraction number(Expr source) {
    Fraction result = fraction(Expressions.inline(source));
    Expressions.requireSmall(result.quotient());
    return result;
  }

  /** A probability or a reward, which the model checker holds in its own kind of number anyway. */
  Expr quantity(Expr source) {
    return Expressions.requireSmall(amount(Expressions.inline(source)));
  }

  /** Leaves the powers of fractions as they are: their two parts would soon overflow. */
  private Expr amount(Expr expr) {
    if (!(expr instanceof Expr.Apply apply)
        || apply.sort() != Sort.REAL
        || !Expressions.contains(expr, Translation::isPowerOfFraction)) {
      return fraction(expr).quotient();
    }
    Expr left = apply.operand(0);
    return switch (apply.operator()) {
      case ADD, DIVIDE, POWER, MIN, MAX ->
          Expr.apply(
              apply.operator(), apply.operands().stream().map(this::amount).toList(), Span.NONE);
      case SUBTRACT -> Plain.minus(amount(left), amount(apply.operand(1)));
      case MULTIPLY -> {
        Expr factor = amount(left);
        Expr product = Plain.times(factor, amount(apply.operand(1)));
        yield Plain.ite(Expr.apply(Operator.EQUAL, factor, Plain.ZERO), Plain.ZERO, product);
      }
      case ITE -> Plain.ite(test(left), amount(apply.operand(1)), amount(apply.operand(2)));
      default -> fraction(expr).quotient();
    };
  }

  private static boolean isPowerOfFraction(Expr expr) {
    return expr instanceof Expr.Apply apply
        && apply.operator() == Operator.POWER
        && apply.sort() == Sort.REAL;
  }

  private Expr test(Expr expr) {
    if (!(expr instanceof Expr.Apply apply)) {
      return expr;
    }
    Operator operator = apply.operator();
    if (apply.operand(0).sort() == Sort.BOOL) {
      return Expr.apply(operator, apply.operands().stream().map(this::test).toList(), expr.span());
    }
    return fraction(apply.operand(0))
        .combine(fraction(apply.operand(1)), (left, right) -> Expr.apply(operator, left, right))
        .numerator();
  }

  private Fraction fraction(Expr expr) {
    if (expr instanceof Expr.Infinity) {
      throw Inexpressible.of(format, expr.span(), "`inf`", "its numbers are all finite");
    } else if (expr instanceof Expr.Literal literal) {
      return Fraction.of(literal.value());
    } else if (expr instanceof Expr.Read read) {
      Rational value = fixed.get(read.variable());
      return value == null ? Fraction.whole(read) : Fraction.of(value);
    }
    return constant(expr).map(Fraction::of).orElseGet(() -> apply((Expr.Apply) expr));
  }

  private Optional<Rational> constant(Expr expr) {
    if (Expressions.isLarger(expr, 200)) {
      return Optional.empty(); // Trying each prefix of a long sum would take quadratic time.
    }
    Evaluator evaluator =
        new Evaluator(
            variable ->
                Optional.ofNullable(fixed.get(variable)).orElseThrow(Evaluator.Undefined::new));
    try {
      return Optional.of(evaluator.finite(expr));
    } catch (Evaluator.Undefined undefined) {
      return Optional.empty();
    }
  }

  private Fraction apply(Expr.Apply expr) {
    Operator operator = expr.operator();
    Expr left = expr.operand(0);
    return switch (operator) {
      case INDICATOR -> Fraction.whole(Plain.ite(test(left), Plain.ONE, Plain.ZERO));
      case ITE -> Fraction.ite(test(left), fraction(expr.operand(1)), fraction(expr.operand(2)));
      case ADD, MIN, MAX ->
          expr.operands().stream()
              .map(this::fraction)
              .reduce((sum, next) -> sum.combine(next, (a, b) -> Expr.apply(operator, a, b)))
              .orElseThrow();
      case SUBTRACT -> {
        Fraction difference = fraction(left).combine(fraction(expr.operand(1)), Plain::minus);
        yield expr.sort() == Sort.NAT
            ? difference.map(value -> Plain.naturalMax(value, Plain.ZERO))
            : difference;
      }
      case MULTIPLY -> product(left, expr.operand(1));
      case DIVIDE -> fraction(left).times(fraction(expr.operand(1)).reciprocal());
      case MODULO -> fraction(left).combine(fraction(expr.operand(1)), Plain::remainder);
      case POWER -> fraction(left).power(fraction(expr.operand(1)).numerator());
      case NEGATE -> fraction(left).map(Plain::negate);
      case ABS -> fraction(left).map(Plain::abs);
      case FLOOR, CEIL -> Fraction.whole(Expr.apply(operator, fraction(left).quotient()));
      default -> throw new IllegalArgumentException(operator + " gives no number");
    };
  }

  private Fraction product(Expr left, Expr right) {
    Fraction zero = Fraction.whole(Plain.ZERO);
    Optional<Expr> condition = Expressions.indicated(left);
    if (condition.isPresent()) {
      return Fraction.ite(test(condition.get()), fraction(right), zero);
    }
    Fraction factor = fraction(left);
    Fraction product = factor.times(fraction(right));
    return Expressions.mayFail(right)
        ? Fraction.ite(Expr.apply(Operator.EQUAL, factor.numerator(), Plain.ZERO), zero, product)
        : product;
  }
}
