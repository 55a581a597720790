package org.pgcl.dsl.export.heyvl;

import java.util.Set;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;

/** Takes {@code inf} out of a quantity, since no type of HeyVL has both it and negative numbers. */
final class Infinities {
  /** Where a quantity is infinite, and its value elsewhere. */
  record Split(Expr isInfinite, Expr finite) {}

  private static final Expr ZERO = Expr.number(Rational.ZERO, Span.NONE);
  private static final Expr NEVER = new Expr.Truth(false, Span.NONE);

  private Infinities() {}

  /** Looks through sums, products and {@code ite}; an {@code inf} in any other place stays. */
  static Split split(Expr expr) {
    if (expr instanceof Expr.Infinity) {
      return new Split(new Expr.Truth(true, Span.NONE), ZERO);
    }
    if (!(expr instanceof Expr.Apply apply)
        || !Set.of(Operator.ADD, Operator.MULTIPLY, Operator.ITE).contains(apply.operator())) {
      return new Split(NEVER, expr);
    }
    int count = apply.operands().size();
    Split left = split(apply.operand(count - 2));
    Split right = split(apply.operand(count - 1));
    if (isNever(left.isInfinite()) && isNever(right.isInfinite())) {
      return new Split(NEVER, expr);
    }
    if (apply.operator() == Operator.ITE) {
      return new Split(
          Expr.apply(Operator.ITE, apply.operand(0), left.isInfinite(), right.isInfinite()),
          Expr.apply(Operator.ITE, apply.operand(0), left.finite(), right.finite()));
    }
    Expr isInfinite = or(left.isInfinite(), right.isInfinite());
    if (apply.operator() == Operator.MULTIPLY) {
      isInfinite = and(and(isNonZero(left), isNonZero(right)), isInfinite);
    }
    return new Split(isInfinite, Expr.apply(apply.operator(), left.finite(), right.finite()));
  }

  private static Expr isNonZero(Split value) {
    return or(
        value.isInfinite(),
        Expressions.indicated(value.finite())
            .orElseGet(() -> Expr.apply(Operator.UNEQUAL, value.finite(), ZERO)));
  }

  private static boolean isNever(Expr condition) {
    return condition instanceof Expr.Truth truth && !truth.value();
  }

  private static Expr or(Expr left, Expr right) {
    if (isNever(left) || Expressions.isTrue(right)) {
      return right;
    }
    return isNever(right) || Expressions.isTrue(left) ? left : Expr.apply(Operator.OR, left, right);
  }

  private static Expr and(Expr left, Expr right) {
    if (Expressions.isTrue(left)) {
      return right;
    }
    return Expressions.isTrue(right) ? left : Expr.apply(Operator.AND, left, right);
  }
}
