package org.pgcl.dsl.logic;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Comparisons of terms, scaled and rounded so that most equal ones are the same formula. */
public final class Comparisons {
  private Comparisons() {}

  public static Formula atMost(Term left, Term right) {
    return nonNegative(right.subtract(left));
  }

  public static Formula less(Term left, Term right) {
    return nonNegative(left.subtract(right)).not();
  }

  public static Formula equal(Term left, Term right) {
    return zero(left.subtract(right));
  }

  public static Formula positive(Term term) {
    return nonNegative(term.negate()).not();
  }

  public static Formula nonNegative(Term term) {
    Interval interval = term.interval();
    if (interval.isNonNegative() || interval.isNegative()) {
      return Formula.of(interval.isNonNegative());
    }
    Formula decided = overIndicator(term, Comparisons::nonNegative);
    if (decided != null) {
      return decided;
    }
    Term scaled = primitive(term);
    Term varying = scaled.withoutConstant();
    if (!varying.isIntegral()) {
      return Formula.sign(Formula.Kind.NON_NEGATIVE, scaled);
    }
    Term rounded = varying.add(Term.of(scaled.constantPart().floor()));
    return varying.leadingCoefficient().signum() > 0
        ? Formula.sign(Formula.Kind.NON_NEGATIVE, rounded)
        : nonNegative(rounded.negate().subtract(Term.ONE)).not();
  }

  public static Formula zero(Term term) {
    if (term.isZero() || term.interval().isPositive() || term.interval().isNegative()) {
      return Formula.of(term.isZero());
    }
    Formula decided = overIndicator(term, Comparisons::zero);
    if (decided != null) {
      return decided;
    }
    Term scaled = primitive(term);
    Term varying = scaled.withoutConstant();
    if (varying.isIntegral() && !scaled.constantPart().isInteger()) {
      return Formula.FALSE;
    }
    boolean flip = varying.leadingCoefficient().signum() < 0;
    return Formula.sign(Formula.Kind.ZERO, flip ? scaled.negate() : scaled);
  }

  private static Term primitive(Term term) {
    return term.scale(term.withoutConstant().content().reciprocal());
  }

  /** Decides a test of {@code a + b * [c]} for both values of {@code c}; null for other terms. */
  private static @Nullable Formula overIndicator(Term term, Function<Term, Formula> test) {
    Term varying = term.withoutConstant();
    Atom atom = varying.soleAtom();
    if (atom == null
        || atom.kind() != Atom.Kind.ITE
        || !atom.argument(0).equals(Term.ONE)
        || !atom.argument(1).isZero()) {
      return null;
    }
    Term offset = Term.of(term.constantPart());
    Term raised = offset.add(Term.of(varying.leadingCoefficient()));
    return Formula.ite(atom.condition(), test.apply(raised), test.apply(offset));
  }
}
