package org.pgcl.dsl.logic;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Closed bounds on the values of a term, read off its shape. An infinite end is null. */
public record Interval(@Nullable Rational low, @Nullable Rational high) {
  static final Interval ALL = new Interval(null, null);
  static final Interval NON_NEGATIVE = new Interval(Rational.ZERO, null);
  static final Interval UNIT = new Interval(Rational.ZERO, Rational.ONE);

  static Interval of(Rational value) {
    return new Interval(value, value);
  }

  public boolean isNonNegative() {
    return low != null && low.signum() >= 0;
  }

  public boolean isPositive() {
    return low != null && low.signum() > 0;
  }

  public boolean isNonPositive() {
    return high != null && high.signum() <= 0;
  }

  public boolean isNegative() {
    return high != null && high.signum() < 0;
  }

  public boolean isBounded() {
    return low != null && high != null;
  }

  Interval add(Interval other) {
    return new Interval(both(low, other.low, Rational::add), both(high, other.high, Rational::add));
  }

  Interval scale(Rational factor) {
    Rational first = both(low, factor, Rational::multiply);
    Rational second = both(high, factor, Rational::multiply);
    return factor.signum() >= 0 ? new Interval(first, second) : new Interval(second, first);
  }

  Interval multiply(Interval other) {
    if (low != null && high != null && other.isBounded()) {
      return other.scale(low).hull(other.scale(high));
    }
    return isNonNegative() && other.isNonNegative()
        ? new Interval(both(low, other.low, Rational::multiply), null)
        : ALL;
  }

  Interval hull(Interval other) {
    return new Interval(both(low, other.low, Rational::min), both(high, other.high, Rational::max));
  }

  Interval max(Interval other) {
    return new Interval(
        either(low, other.low, Rational::max), both(high, other.high, Rational::max));
  }

  Interval min(Interval other) {
    return new Interval(
        both(low, other.low, Rational::min), either(high, other.high, Rational::min));
  }

  Interval floor() {
    return new Interval(low == null ? null : low.floor(), high == null ? null : high.floor());
  }

  private static @Nullable Rational both(
      @Nullable Rational left, @Nullable Rational right, BinaryOperator<Rational> combine) {
    return left == null || right == null ? null : combine.apply(left, right);
  }

  private static @Nullable Rational either(
      @Nullable Rational left, @Nullable Rational right, BinaryOperator<Rational> combine) {
    return left == null ? right : right == null ? left : combine.apply(left, right);
  }
}
