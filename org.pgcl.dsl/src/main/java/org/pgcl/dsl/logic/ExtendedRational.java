package org.pgcl.dsl.logic;

/** An exact fraction or ∞. For ∞, {@code finite} is 0. */
public record ExtendedRational(boolean isInfinite, Rational finite)
    implements Comparable<ExtendedRational> {
  public static final ExtendedRational ZERO = of(Rational.ZERO);
  public static final ExtendedRational ONE = of(Rational.ONE);
  public static final ExtendedRational INFINITY = new ExtendedRational(true, Rational.ZERO);

  public static ExtendedRational of(Rational value) {
    return new ExtendedRational(false, value);
  }

  public boolean isZero() {
    return !isInfinite && finite.isZero();
  }

  public ExtendedRational add(ExtendedRational other) {
    return isInfinite || other.isInfinite ? INFINITY : of(finite.add(other.finite));
  }

  /** The product, where 0 absorbs ∞. A factor of ∞ must not be negative. */
  public ExtendedRational multiply(ExtendedRational other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return isInfinite || other.isInfinite ? INFINITY : of(finite.multiply(other.finite));
  }

  public ExtendedRational min(ExtendedRational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public ExtendedRational max(ExtendedRational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  @Override
  public int compareTo(ExtendedRational other) {
    return isInfinite || other.isInfinite
        ? Boolean.compare(isInfinite, other.isInfinite)
        : finite.compareTo(other.finite);
  }

  @Override
  public String toString() {
    return isInfinite ? "inf" : finite.toString();
  }
}
