package org.pgcl.dsl.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;

/** Gives every number one word: a plain {@linkplain Words word}, or else an index into a table. */
public final class Numbers {
  /** Arithmetic on longer numbers is too slow to repeat for millions of states or steps. */
  public static final int MOST_BITS = 1 << 13;

  private static final long FIRST_INDEX = Words.UNKNOWN + 1;
  private static final int BYTES_AN_ENTRY = 250;

  private final List<ExtendedRational> table = new ArrayList<>();
  private final Map<ExtendedRational, Long> words = new HashMap<>();
  private int pinned;
  private long bytes;

  /**
   * The word of a number.
   *
   * @throws LimitExceeded if it has more than {@link #MOST_BITS} bits
   */
  public long encode(ExtendedRational value) {
    long plain = value.isInfinite() ? Words.UNKNOWN : Words.of(value.finite());
    if (plain != Words.UNKNOWN) {
      return plain;
    }
    int bits = bits(value.finite());
    if (bits > MOST_BITS) {
      throw new LimitExceeded("a number needs more than " + MOST_BITS + " bits");
    }
    return words.computeIfAbsent(
        value,
        fresh -> {
          table.add(fresh);
          bytes += BYTES_AN_ENTRY + bits / 4;
          return FIRST_INDEX + table.size() - 1;
        });
  }

  public ExtendedRational decode(long word) {
    return Words.isPlain(word)
        ? ExtendedRational.of(Words.toRational(word))
        : table.get((int) (word - FIRST_INDEX));
  }

  /** The length of the longer of its two parts. */
  public static int bits(Rational value) {
    return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
  }

  public long add(long a, long b) {
    long sum = Words.add(a, b);
    return sum != Words.UNKNOWN ? sum : encode(decode(a).add(decode(b)));
  }

  public long multiply(long a, long b) {
    long product = Words.multiply(a, b);
    return product != Words.UNKNOWN ? product : encode(decode(a).multiply(decode(b)));
  }

  /** {@code 1 - a}, for a finite number. */
  long complement(long a) {
    return add(1, multiply(-1, a));
  }

  boolean isNegative(long word) {
    return Words.isPlain(word) ? Words.numerator(word) < 0 : decode(word).finite().signum() < 0;
  }

  boolean isInfinite(long word) {
    return !Words.isPlain(word) && decode(word).isInfinite();
  }

  /** Within two units in the last place, where the number is in the range of normal doubles. */
  public double approximate(long word) {
    return Words.isPlain(word)
        ? Words.numerator(word) / (double) Words.denominator(word)
        : approximate(decode(word));
  }

  /** See {@link #approximate(long)}. */
  public static double approximate(ExtendedRational value) {
    if (value.isInfinite()) {
      return Double.POSITIVE_INFINITY;
    }
    BigInteger top = value.finite().numerator();
    BigInteger bottom = value.finite().denominator();
    int shift = Long.SIZE + bottom.bitLength() - top.bitLength();
    return Math.scalb(top.shiftLeft(shift).divide(bottom).doubleValue(), -shift);
  }

  /** Roughly the memory that the table takes. */
  public long bytes() {
    return bytes;
  }

  /** Keeps all words so far valid for good. */
  void pin() {
    pinned = table.size();
    bytes = 0;
  }

  /** Forgets all numbers but the pinned ones and those of this state, which gets new words. */
  public void keepOnly(long[] state) {
    List<ExtendedRational> kept = new ArrayList<>();
    for (long word : state) {
      kept.add(decode(word));
    }
    while (table.size() > pinned) {
      words.remove(table.remove(table.size() - 1));
    }
    for (int slot = 0; slot < state.length; slot++) {
      state[slot] = encode(kept.get(slot));
    }
    bytes = 0;
  }
}
