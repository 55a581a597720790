package org.pgcl.dsl.logic;

import java.util.List;
import java.util.Set;

/** A number that may be infinite: ∞ where {@code infinite} holds, and {@code finite} elsewhere. */
public record Quantity(Formula infinite, Term finite) {
  public static final Quantity ZERO = of(Term.ZERO);
  public static final Quantity INFINITY = new Quantity(Formula.TRUE, Term.ZERO);

  public Quantity {
    finite = infinite.isTrue() ? Term.ZERO : finite;
  }

  public static Quantity of(Term finite) {
    return new Quantity(Formula.FALSE, finite);
  }

  public static Quantity ite(Formula condition, Quantity then, Quantity otherwise) {
    Formula infinite = Formula.ite(condition, then.infinite, otherwise.infinite);
    if (then.infinite.isTrue() || otherwise.infinite.isTrue()) {
      return new Quantity(infinite, then.infinite.isTrue() ? otherwise.finite : then.finite);
    }
    return new Quantity(infinite, Cases.ite(condition, then.finite, otherwise.finite));
  }

  /** The same as {@link #ite}, with each arm simplified by what the condition says of it. */
  public static Quantity split(Formula condition, Quantity then, Quantity otherwise) {
    Quantity shared = of(Cases.sharedPart(List.of(then.finite, otherwise.finite)));
    Quantity removal = of(shared.finite.negate());
    return shared.add(
        ite(
            condition,
            new Assumption(condition).apply(then.add(removal)),
            new Assumption(condition.not()).apply(otherwise.add(removal))));
  }

  public static Quantity sum(List<Quantity> parts) {
    Term.Sum finite = new Term.Sum();
    parts.forEach(part -> finite.add(part.finite));
    return new Quantity(
        Formula.any(parts.stream().map(Quantity::infinite).toList()), finite.term());
  }

  /** The least or the greatest of one or more quantities. */
  public static Quantity extremum(Atom.Kind kind, List<Quantity> parts) {
    if (parts.stream().allMatch(part -> part.infinite.isFalse())) {
      return of(Cases.extremum(kind, parts.stream().map(Quantity::finite).toList()));
    }
    return parts.stream()
        .reduce(kind == Atom.Kind.MIN ? Quantity::min : Quantity::max)
        .orElseThrow();
  }

  public Quantity add(Quantity other) {
    return new Quantity(infinite.or(other.infinite), finite.add(other.finite));
  }

  /** The product, where 0 absorbs ∞. A factor of ∞ must not be negative. */
  public Quantity multiply(Quantity other) {
    Formula unbounded = infiniteTimes(other).or(other.infiniteTimes(this));
    return new Quantity(unbounded, finite.multiply(other.finite));
  }

  private Formula infiniteTimes(Quantity factor) {
    return infinite.isFalse() ? infinite : infinite.and(factor.isZero().not());
  }

  public Quantity max(Quantity other) {
    return new Quantity(infinite.or(other.infinite), Cases.max(finite, other.finite));
  }

  public Quantity min(Quantity other) {
    Term least = Cases.ite(other.infinite, finite, Cases.min(finite, other.finite));
    return new Quantity(infinite.and(other.infinite), Cases.ite(infinite, other.finite, least));
  }

  public Formula atMost(Quantity other) {
    return other.infinite.or(infinite.not().and(Comparisons.atMost(finite, other.finite)));
  }

  public Formula equalTo(Quantity other) {
    Formula finitely = other.infinite.not().and(Comparisons.equal(finite, other.finite));
    return Formula.ite(infinite, other.infinite, finitely);
  }

  public Formula isZero() {
    return equalTo(ZERO);
  }

  public Formula isNonNegative() {
    return ZERO.atMost(this);
  }

  public boolean mentionsAny(Set<Variable> variables) {
    return infinite.mentionsAny(variables) || finite.mentionsAny(variables);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Quantity that
        && infinite.equals(that.infinite)
        && finite.equals(that.finite);
  }

  @Override
  public int hashCode() {
    return infinite.hashCode() * 31 + finite.hashCode();
  }
}
