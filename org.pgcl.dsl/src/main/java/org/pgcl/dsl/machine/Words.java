package org.pgcl.dsl.machine;

import com.google.common.math.LongMath;
import org.pgcl.dsl.logic.Rational;

/**
 * Exact numbers that fit a {@code long}. An integer in [-2^61, 2^61) is itself, and a fraction of
 * two 31-bit parts is packed above 2^62. Each number has one word. An operation gives {@link
 * #UNKNOWN} if its result does not fit or is undefined, or if an operand is any other word.
 */
public final class Words {
  public static final long UNKNOWN = Long.MIN_VALUE;

  private static final long INTEGER_LIMIT = 1L << 61;
  private static final long FRACTION_TAG = 1L << 62;
  private static final long NUMERATOR_LIMIT = 1L << 30;
  private static final long PART_MASK = (1L << 31) - 1;

  private Words() {}

  public static long of(Rational value) {
    boolean fits = value.numerator().bitLength() < 63 && value.denominator().bitLength() < 63;
    return fits
        ? quotient(value.numerator().longValue(), value.denominator().longValue())
        : UNKNOWN;
  }

  /** Whether the word holds its number itself. */
  public static boolean isPlain(long word) {
    return word >= -INTEGER_LIMIT;
  }

  /** For a plain word. */
  public static Rational toRational(long word) {
    return Rational.of(numerator(word), denominator(word));
  }

  static boolean isInteger(long word) {
    return (word + INTEGER_LIMIT) >>> 62 == 0;
  }

  static long numerator(long word) {
    return word >= FRACTION_TAG ? word << 2 >> 33 : word;
  }

  static long denominator(long word) {
    return word >= FRACTION_TAG ? word & PART_MASK : 1;
  }

  /** Whether sums of products of the parts of both fit a {@code long}. */
  private static boolean areShort(long a, long b) {
    return (a >= FRACTION_TAG || isNumerator(a)) && (b >= FRACTION_TAG || isNumerator(b));
  }

  private static boolean isNumerator(long value) {
    return value >= -NUMERATOR_LIMIT && value < NUMERATOR_LIMIT;
  }

  private static long integer(long value) {
    return isInteger(value) ? value : UNKNOWN;
  }

  private static long quotient(long dividend, long divisor) {
    long common = LongMath.gcd(Math.abs(dividend), Math.abs(divisor)) * Long.signum(divisor);
    long top = dividend / common;
    long bottom = divisor / common;
    if (bottom == 1) {
      return integer(top);
    }
    boolean fits = isNumerator(top) && bottom <= PART_MASK;
    return fits ? FRACTION_TAG | (top & PART_MASK) << 31 | bottom : UNKNOWN;
  }

  public static long add(long a, long b) {
    return isInteger(a) && isInteger(b) ? integer(a + b) : addFractions(a, b);
  }

  private static long addFractions(long a, long b) {
    if (!areShort(a, b)) {
      return UNKNOWN;
    } else if (a == 0 || b == 0) {
      return a + b;
    }
    return quotient(
        numerator(a) * denominator(b) + numerator(b) * denominator(a),
        denominator(a) * denominator(b));
  }

  static long negate(long a) {
    if (isInteger(a)) {
      return integer(-a);
    }
    return isPlain(a) ? quotient(-numerator(a), denominator(a)) : UNKNOWN;
  }

  static long subtract(long a, long b) {
    return add(a, negate(b));
  }

  public static long multiply(long a, long b) {
    if (isInteger(a) && isInteger(b)) {
      long product = a * b;
      return Math.multiplyHigh(a, b) == product >> 63 ? integer(product) : UNKNOWN;
    } else if (!areShort(a, b)) {
      return UNKNOWN;
    } else if (a == 1 || b == 1) {
      return a == 1 ? b : a;
    }
    return quotient(numerator(a) * numerator(b), denominator(a) * denominator(b));
  }

  public static long divide(long a, long b) {
    boolean known = b != 0 && (areShort(a, b) || (isInteger(a) && isInteger(b)));
    return known ? quotient(numerator(a) * denominator(b), denominator(a) * numerator(b)) : UNKNOWN;
  }

  static long modulo(long a, long b) {
    return isInteger(a) && isInteger(b) && b != 0 ? Math.floorMod(a, Math.abs(b)) : UNKNOWN;
  }

  static long power(long base, long exponent) {
    if (!isPlain(base) || !isInteger(exponent) || exponent < 0) {
      return UNKNOWN;
    }
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
      square = multiply(square, square);
    }
    return result;
  }

  static long floor(long a) {
    return isPlain(a) ? Math.floorDiv(numerator(a), denominator(a)) : UNKNOWN;
  }

  /** The sign of {@code a - b}, or {@link #UNKNOWN}. */
  public static long compare(long a, long b) {
    if (isInteger(a) && isInteger(b)) {
      return Long.signum(a - b);
    }
    return areShort(a, b)
        ? Long.signum(numerator(a) * denominator(b) - numerator(b) * denominator(a))
        : UNKNOWN;
  }

  static long min(long a, long b) {
    long order = compare(a, b);
    return order == UNKNOWN ? UNKNOWN : order <= 0 ? a : b;
  }

  static long max(long a, long b) {
    long order = compare(a, b);
    return order == UNKNOWN ? UNKNOWN : order >= 0 ? a : b;
  }
}
