package org.pgcl.dsl.logic;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A finite number that depends on the state: a polynomial over atoms, in normal form. */
public final class Term extends Node implements Comparable<Term> {
  public static final int MAX_SUMMANDS = 50_000;

  private static final Interner<Term> INTERNER = Interners.newWeakInterner();
  public static final Term ZERO = of(Rational.ZERO);
  public static final Term ONE = of(Rational.ONE);

  private final ImmutableSortedMap<Monomial, Rational> summands;
  private final int hash;
  private final boolean integral;
  private volatile @Nullable Interval interval;

  private Term(SortedMap<Monomial, Rational> summands) {
    this.summands = ImmutableSortedMap.copyOfSorted(summands);
    int mixed = 0;
    boolean whole = true;
    for (Map.Entry<Monomial, Rational> summand : summands.entrySet()) {
      mixed = (mixed * 92821 + summand.getKey().hashCode()) * 92821 + summand.getValue().hashCode();
      whole = whole && summand.getValue().isInteger() && summand.getKey().isIntegral();
    }
    this.integral = whole;
    this.hash = mixed ^ (mixed >>> 15);
  }

  public static Term of(long value) {
    return of(Rational.of(value));
  }

  public static Term of(Rational value) {
    return new Sum().add(Monomial.ONE, value).term();
  }

  /** The variable's value; for a Boolean one, 1 or 0. */
  public static Term of(Variable variable) {
    return variable.sort() == Sort.BOOL
        ? Cases.indicator(Formula.of(variable))
        : of(Atom.of(variable));
  }

  public static Term of(Atom atom) {
    return atom.asTerm();
  }

  public static Term of(Monomial monomial) {
    return new Sum().add(monomial, Rational.ONE).term();
  }

  /** The coefficients, none of them 0, with the constant first. */
  public ImmutableSortedMap<Monomial, Rational> summands() {
    return summands;
  }

  public Rational coefficient(Monomial monomial) {
    Rational coefficient = summands.get(monomial);
    return coefficient == null ? Rational.ZERO : coefficient;
  }

  public Rational constantPart() {
    return coefficient(Monomial.ONE);
  }

  public boolean isZero() {
    return summands.isEmpty();
  }

  public boolean isConstant() {
    return isZero() || summands.lastKey().degree() == 0;
  }

  /** Whether its shape shows it to be a whole number in every state. */
  public boolean isIntegral() {
    return integral;
  }

  /** Whether it is a constant plus multiples of variables. */
  public boolean isAffine() {
    return summands.keySet().stream().allMatch(m -> m.degree() == 0 || m.is(Atom.Kind.VARIABLE));
  }

  /** The atom that this term is a multiple of, if there is one. */
  public @Nullable Atom soleAtom() {
    boolean single = summands.size() == 1 && summands.firstKey().degree() == 1;
    return single ? summands.firstKey().factors().get(0) : null;
  }

  /** The first coefficient; 0 for the term 0. */
  public Rational leadingCoefficient() {
    return isZero() ? Rational.ZERO : summands.values().iterator().next();
  }

  /** The greatest fraction of which every coefficient is a whole multiple. */
  public Rational content() {
    return summands.values().stream().reduce(Rational.ZERO, Rational::gcd);
  }

  /** The sum of the summands whose monomial passes the test. */
  public Term filter(Predicate<Monomial> test) {
    Sum kept = new Sum();
    summands.forEach(
        (monomial, coefficient) ->
            kept.add(monomial, test.test(monomial) ? coefficient : Rational.ZERO));
    return kept.term();
  }

  public Term withoutConstant() {
    return isZero() || summands.firstKey().degree() > 0
        ? this
        : filter(monomial -> monomial.degree() > 0);
  }

  public Interval interval() {
    Interval known = interval;
    if (known == null) {
      known = Interval.of(Rational.ZERO);
      for (Map.Entry<Monomial, Rational> summand : summands.entrySet()) {
        known = known.add(summand.getKey().interval().scale(summand.getValue()));
      }
      interval = known;
    }
    return known;
  }

  public Term add(Term other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return new Sum().add(this).add(other).term();
  }

  public Term subtract(Term other) {
    return other.isZero() ? this : new Sum().add(this).add(other, Rational.MINUS_ONE).term();
  }

  public Term negate() {
    return scale(Rational.MINUS_ONE);
  }

  public Term scale(Rational factor) {
    return factor.equals(Rational.ONE) ? this : new Sum().add(this, factor).term();
  }

  public Term multiply(Term other) {
    return Arithmetic.multiply(this, other);
  }

  @Override
  public List<Node> children() {
    List<Node> children = new ArrayList<>();
    summands.keySet().forEach(monomial -> children.addAll(monomial.factors()));
    return children;
  }

  @Override
  @Nullable Variable ownVariable() {
    return null;
  }

  @Override
  public int compareTo(Term other) {
    if (identical(this, other)) {
      return 0;
    }
    int byShape = compare(summands.keySet(), other.summands.keySet());
    // Falling coefficients put `x - 1` before `x - 2`, and so `x = 1` before `x = 2`.
    return byShape != 0 ? byShape : compare(other.summands.values(), summands.values());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Term that
        && (identical(this, that)
            || (hash == that.hash
                && summands.keySet().asList().equals(that.summands.keySet().asList())
                && summands.values().asList().equals(that.summands.values().asList())));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    summands.forEach((monomial, factor) -> parts.add(factor + monomial.factors().toString()));
    return isZero() ? "0" : String.join(" + ", parts);
  }

  /** Collects many summands without building the terms in between. */
  public static final class Sum {
    private final SortedMap<Monomial, Rational> summands = new TreeMap<>();

    public Sum add(Term term) {
      return add(term, Rational.ONE);
    }

    public Sum add(Term term, Rational factor) {
      term.summands.forEach((monomial, coefficient) -> add(monomial, coefficient.multiply(factor)));
      return this;
    }

    Sum add(Monomial monomial, Rational coefficient) {
      if (!coefficient.isZero() && summands.merge(monomial, coefficient, Rational::add).isZero()) {
        summands.remove(monomial);
      }
      if (summands.size() > MAX_SUMMANDS) {
        throw new LimitExceeded("a formula here has more than " + MAX_SUMMANDS + " summands");
      }
      return this;
    }

    public Term term() {
      return INTERNER.intern(new Term(summands));
    }
  }
}
