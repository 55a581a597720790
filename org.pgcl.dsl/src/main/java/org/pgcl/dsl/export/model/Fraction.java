package org.pgcl.dsl.export.model;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;

/**
 * A number as two {@linkplain Plain plain} expressions without division. The denominator is
 * positive wherever the number is defined.
 */
record Fraction(Expr numerator, Expr denominator) {
  static Fraction of(Rational value) {
    return new Fraction(Plain.number(value.numerator()), Plain.number(value.denominator()));
  }

  static Fraction whole(Expr value) {
    return new Fraction(value, Plain.ONE);
  }

  boolean isWhole() {
    return Plain.isOne(denominator);
  }

  /** With its only division last, where rounding cannot turn 0 or a whole number into another. */
  Expr quotient() {
    return isWhole() ? numerator : Expr.apply(Operator.DIVIDE, numerator, denominator);
  }

  Fraction map(UnaryOperator<Expr> onNumerator) {
    return new Fraction(onNumerator.apply(numerator), denominator);
  }

  /** Brings both to one denominator, and combines their numerators. */
  Fraction combine(Fraction other, BinaryOperator<Expr> onNumerators) {
    Expr mine = other.denominator;
    Expr theirs = denominator;
    Optional<BigInteger> first = Plain.literal(denominator);
    Optional<BigInteger> second = Plain.literal(other.denominator);
    if (first.isPresent() && second.isPresent()) {
      BigInteger shared = first.get().gcd(second.get()).max(BigInteger.ONE);
      mine = Plain.number(second.get().divide(shared));
      theirs = Plain.number(first.get().divide(shared));
    }
    return new Fraction(
        onNumerators.apply(Plain.times(numerator, mine), Plain.times(other.numerator, theirs)),
        Plain.times(denominator, mine));
  }

  Fraction times(Fraction other) {
    return new Fraction(
        Plain.times(numerator, other.numerator), Plain.times(denominator, other.denominator));
  }

  Fraction reciprocal() {
    Expr isNegative = Expr.apply(Operator.LESS, numerator, Plain.ZERO);
    return new Fraction(
        numerator.sort() == Sort.NAT
            ? denominator
            : Plain.ite(isNegative, Plain.negate(denominator), denominator),
        Plain.abs(numerator));
  }

  Fraction power(Expr exponent) {
    UnaryOperator<Expr> raise =
        base -> Plain.isOne(base) ? base : Expr.apply(Operator.POWER, base, exponent);
    return new Fraction(raise.apply(numerator), raise.apply(denominator));
  }

  private boolean hasFixedDenominator() {
    return Plain.literal(denominator).filter(value -> value.signum() > 0).isPresent();
  }

  /** Neither part of the arm that is not taken is evaluated. */
  static Fraction ite(Expr condition, Fraction then, Fraction otherwise) {
    if (then.hasFixedDenominator() && otherwise.hasFixedDenominator()) {
      return then.combine(otherwise, (first, second) -> Plain.ite(condition, first, second));
    }
    return new Fraction(
        Plain.ite(condition, then.numerator, otherwise.numerator),
        Plain.ite(condition, then.denominator, otherwise.denominator));
  }
}
