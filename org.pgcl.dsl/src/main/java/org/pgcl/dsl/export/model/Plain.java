package org.pgcl.dsl.export.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;

/**
 * Builds plain expressions, which mean the same in every model checker: literals are whole, no
 * subtraction stops at 0, and there is no indicator, {@code abs} or definition. The sort {@code
 * NAT} marks what cannot be negative.
 */
final class Plain {
  static final Expr ZERO = number(BigInteger.ZERO);
  static final Expr ONE = number(BigInteger.ONE);
  static final Expr TRUE = new Expr.Truth(true, Span.NONE);

  private Plain() {}

  static Expr number(BigInteger value) {
    return Expr.number(Rational.of(value), Span.NONE);
  }

  /** The value of a literal, with or without a sign. */
  static Optional<BigInteger> literal(Expr expr) {
    if (expr instanceof Expr.Apply apply && apply.operator() == Operator.NEGATE) {
      return literal(apply.operand(0)).map(BigInteger::negate);
    }
    return expr instanceof Expr.Literal literal
        ? Optional.of(literal.value().numerator())
        : Optional.empty();
  }

  static boolean isOne(Expr expr) {
    return literal(expr).filter(BigInteger.ONE::equals).isPresent();
  }

  static Expr times(Expr left, Expr right) {
    if (isOne(left) || isOne(right)) {
      return isOne(left) ? right : left;
    }
    return literal(left)
        .flatMap(first -> literal(right).map(second -> number(first.multiply(second))))
        .orElseGet(() -> Expr.apply(Operator.MULTIPLY, left, right));
  }

  static Expr minus(Expr left, Expr right) {
    Sort sort = Sort.INT.join(left.sort()).join(right.sort());
    return new Expr.Apply(Operator.SUBTRACT, List.of(left, right), sort, Span.NONE);
  }

  /** The greater of two numbers, of which one is not negative. */
  static Expr naturalMax(Expr left, Expr right) {
    Sort sort = left.sort().isIntegral() && right.sort().isIntegral() ? Sort.NAT : Sort.REAL;
    return new Expr.Apply(Operator.MAX, List.of(left, right), sort, Span.NONE);
  }

  static Expr negate(Expr expr) {
    return literal(expr)
        .map(value -> number(value.negate()))
        .orElseGet(() -> Expr.apply(Operator.NEGATE, expr));
  }

  static Expr abs(Expr expr) {
    return literal(expr)
        .map(value -> number(value.abs()))
        .orElseGet(() -> expr.sort() == Sort.NAT ? expr : naturalMax(expr, negate(expr)));
  }

  /** Never negative, whichever sign a tool gives the remainder of a negative number. */
  static Expr remainder(Expr dividend, Expr divisor) {
    Expr modulus = abs(divisor);
    Expr signed = Expr.apply(Operator.MODULO, dividend, modulus);
    return dividend.sort() == Sort.NAT
        ? signed
        : Expr.apply(Operator.MODULO, Expr.apply(Operator.ADD, signed, modulus), modulus);
  }

  static Expr ite(Expr condition, Expr then, Expr otherwise) {
    boolean isSame = literal(then).isPresent() && literal(then).equals(literal(otherwise));
    return isSame ? then : Expr.apply(Operator.ITE, condition, then, otherwise);
  }
}
