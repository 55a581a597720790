package org.pgcl.dsl.mdp;

import java.util.Arrays;
import org.pgcl.dsl.logic.Rational;

/** The values of a program's variables, in the order of their declarations. Immutable. */
public final class State {
  private final Rational[] values;
  private final int hash;

  State(Rational[] values) {
    this.values = values;
    int mixed = 0;
    for (Rational value : values) {
      mixed = mixed * 1_000_003 + value.hashCode();
    }
    this.hash = mixed;
  }

  public Rational get(int slot) {
    return values[slot];
  }

  /** The length of its longest number. */
  int bits() {
    int most = 0;
    for (Rational value : values) {
      most = Math.max(most, value.numerator().bitLength() + value.denominator().bitLength());
    }
    return most;
  }

  State with(int slot, Rational value) {
    Rational[] changed = values.clone();
    changed[slot] = value;
    return new State(changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State that && hash == that.hash && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
