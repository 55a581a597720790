package org.pgcl.dsl.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Products, quotients, powers and rounding of terms, each brought into normal form. */
public final class Arithmetic {
  /** Higher powers of sums stay folded, since expanding them would swamp everything else. */
  private static final int MAX_EXPANDED_POWER_OF_SUM = 16;

  private static final int MAX_EXPANDED_POWER = 64;

  /** Counted before like summands are merged, since that is where the time goes. */
  private static final int MAX_PRODUCTS = 100_000;

  private Arithmetic() {}

  static Term multiply(Term left, Term right) {
    if (left.isConstant()) {
      return right.scale(left.constantPart());
    }
    if (right.isConstant()) {
      return left.scale(right.constantPart());
    }
    Term guarded = multiplyUnderGuard(left, right);
    return guarded != null ? guarded : expand(left, right);
  }

  /** Keeps {@code [b] * x} a case distinction, which is linear and shields {@code x}. */
  private static @Nullable Term multiplyUnderGuard(Term left, Term right) {
    Cases.Guarded guarded = Cases.asGuarded(left);
    if (guarded != null) {
      return Cases.when(guarded.condition(), multiply(guarded.value(), right));
    }
    guarded = Cases.asGuarded(right);
    return guarded == null
        ? null
        : Cases.when(guarded.condition(), multiply(left, guarded.value()));
  }

  private static Term expand(Term left, Term right) {
    if ((long) left.summands().size() * right.summands().size() > MAX_PRODUCTS) {
      throw new LimitExceeded("a product here has more than " + MAX_PRODUCTS + " summands");
    }
    Term.Sum product = new Term.Sum();
    for (Map.Entry<Monomial, Rational> first : left.summands().entrySet()) {
      Interrupted.check();
      for (Map.Entry<Monomial, Rational> second : right.summands().entrySet()) {
        Rational coefficient = first.getValue().multiply(second.getValue());
        Monomial a = first.getKey();
        Monomial b = second.getKey();
        Term guarded =
            a.is(Atom.Kind.ITE) || b.is(Atom.Kind.ITE)
                ? multiplyUnderGuard(Term.of(a), Term.of(b))
                : null;
        if (guarded != null) {
          product.add(guarded, coefficient);
        } else {
          product.add(a.multiply(b), coefficient);
        }
      }
    }
    return product.term();
  }

  public static Term divide(Term dividend, Term divisor) {
    return multiply(dividend, reciprocal(divisor));
  }

  public static Term reciprocal(Term term) {
    if (term.isZero()) {
      return term;
    }
    Rational leading = term.leadingCoefficient();
    if (term.summands().size() > 1) {
      Rational scale = leading.signum() < 0 ? term.content().negate() : term.content();
      Term primitive = term.scale(scale.reciprocal());
      return atom(Atom.Kind.RECIPROCAL, primitive).scale(scale.reciprocal());
    }
    Term product = Term.of(leading.reciprocal());
    for (Atom factor : term.summands().firstKey().factors()) {
      boolean cancels = factor.kind() == Atom.Kind.RECIPROCAL;
      product =
          multiply(
              product, cancels ? factor.argument(0) : atom(Atom.Kind.RECIPROCAL, Term.of(factor)));
    }
    return product;
  }

  public static Term power(Term base, Term exponent) {
    Term whole = floor(exponent);
    if (base.equals(Term.ONE) || whole.interval().isNonPositive()) {
      return Term.ONE;
    }
    if (whole.isConstant()) {
      BigInteger count = whole.constantPart().numerator();
      if (base.isConstant()) {
        return Term.of(base.constantPart().pow(count));
      }
      int most = base.summands().size() == 1 ? MAX_EXPANDED_POWER : MAX_EXPANDED_POWER_OF_SUM;
      if (count.compareTo(BigInteger.valueOf(most)) <= 0) {
        Term product = base;
        for (int i = 1; i < count.intValue(); i++) {
          product = multiply(product, base);
        }
        return product;
      }
    }
    return atom(Atom.Kind.POWER, base, whole);
  }

  public static Term floor(Term term) {
    if (term.isIntegral()) {
      return term;
    }
    Term whole =
        term.filter(m -> m.degree() > 0 && m.isIntegral() && term.coefficient(m).isInteger())
            .add(Term.of(term.constantPart().floor()));
    Term rest = term.subtract(whole);
    return rest.isConstant() ? whole : whole.add(atom(Atom.Kind.FLOOR, rest));
  }

  public static Term ceil(Term term) {
    return floor(term.negate()).negate();
  }

  public static Term modulo(Term dividend, Term divisor) {
    Term whole = floor(dividend);
    Term modulus = floor(divisor);
    if (modulus.isZero()) {
      return Term.ZERO;
    }
    if (!modulus.isConstant()) {
      return whole.isZero() ? whole : atom(Atom.Kind.MODULO, whole, modulus);
    }
    Rational size = modulus.constantPart().abs();
    Term reduced =
        whole
            .filter(m -> m.degree() > 0 && !whole.coefficient(m).mod(size).isZero())
            .add(Term.of(whole.constantPart().mod(size)));
    return reduced.isConstant() ? reduced : atom(Atom.Kind.MODULO, reduced, Term.of(size));
  }

  private static Term atom(Atom.Kind kind, Term... arguments) {
    return Term.of(Atom.of(kind, List.of(arguments)));
  }
}
