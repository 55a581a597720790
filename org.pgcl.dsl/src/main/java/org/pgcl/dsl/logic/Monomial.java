package org.pgcl.dsl.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A product of atoms in their order, with an atom repeated for each power of it. */
public record Monomial(List<Atom> factors) implements Comparable<Monomial> {
  public static final int MAX_DEGREE = 4096;
  public static final Monomial ONE = new Monomial(List.of());

  public Monomial {
    if (factors.size() > MAX_DEGREE) {
      throw new LimitExceeded("a polynomial here has a degree above " + MAX_DEGREE);
    }
    factors = List.copyOf(factors);
  }

  public int degree() {
    return factors.size();
  }

  public boolean isIntegral() {
    for (Atom factor : factors) {
      if (!factor.isIntegral()) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a single atom of this kind. */
  public boolean is(Atom.Kind kind) {
    return factors.size() == 1 && factors.get(0).kind() == kind;
  }

  /** The product with one occurrence of {@code factor} left out. */
  public Monomial without(Atom factor) {
    List<Atom> rest = new ArrayList<>(factors);
    rest.remove(factor);
    return new Monomial(rest);
  }

  Monomial multiply(Monomial other) {
    List<Atom> all = new ArrayList<>(factors);
    all.addAll(other.factors);
    Collections.sort(all);
    return new Monomial(all);
  }

  Interval interval() {
    if (factors.size() == 1) {
      return factors.get(0).interval();
    }
    Interval product = Interval.of(Rational.ONE);
    int next = 0;
    while (next < factors.size()) {
      Atom factor = factors.get(next++);
      Interval interval = factor.interval();
      if (next < factors.size() && factors.get(next).equals(factor)) {
        interval = interval.multiply(interval).max(Interval.of(Rational.ZERO));
        next++;
      }
      product = product.multiply(interval);
    }
    return product;
  }

  @Override
  public int compareTo(Monomial other) {
    if (degree() == 1 && other.degree() == 1) {
      return factors.get(0).compareTo(other.factors.get(0));
    }
    return Node.compare(factors, other.factors);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that && Node.same(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return factors.hashCode();
  }
}
