package org.pgcl.dsl.logic;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  /** The most bits in a numerator or a denominator. */
  public static final int MAX_BITS = 1 << 18;

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational MINUS_ONE = of(-1);

  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (numerator.bitLength() > MAX_BITS || denominator.bitLength() > MAX_BITS) {
      throw tooLarge();
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = gcd(numerator, denominator);
      BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
      if (!divisor.equals(BigInteger.ONE)) {
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
      }
    }
  }

  /** Most numbers are small, and BigInteger takes the long way for those too. */
  private static BigInteger gcd(BigInteger left, BigInteger right) {
    if (Math.max(left.bitLength(), right.bitLength()) >= Long.SIZE - 1) {
      return left.gcd(right);
    }
    return BigInteger.valueOf(
        LongMath.gcd(Math.abs(left.longValue()), Math.abs(right.longValue())));
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** Reads {@code 3}, {@code -0.25} or {@code 1/3}. */
  public static Rational parse(String text) {
    if (text.length() > MAX_BITS) {
      throw tooLarge();
    }
    int slash = text.indexOf('/');
    if (slash >= 0) {
      return parse(text.substring(0, slash)).divide(parse(text.substring(slash + 1)));
    }
    int point = text.indexOf('.');
    int decimals = point < 0 ? 0 : text.length() - point - 1;
    return new Rational(new BigInteger(text.replace(".", "")), BigInteger.TEN.pow(decimals));
  }

  private static LimitExceeded tooLarge() {
    return new LimitExceeded("a number here needs more than " + MAX_BITS + " bits");
  }

  public Rational add(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (denominator.equals(other.denominator)) {
      return new Rational(numerator.add(other.numerator), denominator);
    }
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (equals(ONE) || other.equals(ONE)) {
      return equals(ONE) ? other : this;
    }
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  public Rational reciprocal() {
    return new Rational(denominator, numerator);
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** This to a power {@code >= 0}, where {@code 0 ^ 0} is 1. */
  public Rational pow(BigInteger exponent) {
    if (exponent.signum() == 0) {
      return ONE;
    }
    if (isZero() || abs().equals(ONE)) {
      return exponent.testBit(0) ? this : abs();
    }
    long bits = Math.max(numerator.abs().bitLength(), denominator.bitLength()) - 1L;
    if (exponent.bitLength() > 30 || bits * exponent.longValue() > MAX_BITS) {
      throw tooLarge();
    }
    return new Rational(numerator.pow(exponent.intValue()), denominator.pow(exponent.intValue()));
  }

  public Rational floor() {
    return isInteger()
        ? this
        : of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
  }

  public Rational ceil() {
    return negate().floor().negate();
  }

  /** The remainder in {@code [0, |divisor|)}. */
  public Rational mod(Rational divisor) {
    if (isInteger() && divisor.isInteger()) {
      return of(numerator.mod(divisor.numerator.abs()));
    }
    return subtract(divisor.abs().multiply(divide(divisor.abs()).floor()));
  }

  /** The greatest fraction of which both are whole multiples; never negative. */
  public Rational gcd(Rational other) {
    if (isZero() || equals(other)) {
      return other.abs();
    }
    return new Rational(
        numerator.multiply(other.denominator).gcd(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** An approximation, for display and for guesses; never for a proof. */
  public BigDecimal approximate(int digits) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), new MathContext(digits));
  }

  /** A nearby fraction with this many significant decimal digits. */
  public Rational rounded(int digits) {
    return parse(approximate(digits).toPlainString());
  }

  @Override
  public int compareTo(Rational other) {
    if (denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  // Written out because a record's generated methods are slow to link at start-up.
  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 31 + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
