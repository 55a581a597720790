package org.pgcl.dsl.logic;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A factor that polynomial arithmetic does not look into. Every atom is total; that a program never
 * relies on the values chosen for the undefined cases is proved separately.
 */
public final class Atom extends Node implements Comparable<Atom> {
  /** What an atom does with its arguments. */
  public enum Kind {
    VARIABLE,
    /** The integer remainder in {@code [0, |b|)}; 0 where {@code b} is 0. */
    MODULO,
    FLOOR,
    /** {@code b ^ e} for an integer {@code e}; 1 where {@code e <= 0}. */
    POWER,
    MIN,
    MAX,
    ITE,
    /** {@code 1 / a}; 0 where {@code a} is 0. */
    RECIPROCAL
  }

  private static final Interner<Atom> INTERNER = Interners.newWeakInterner();

  private final Kind kind;
  private final @Nullable Variable variable;
  private final @Nullable Formula condition;
  private final List<Term> arguments;
  private final int hash;
  private volatile @Nullable Term term;
  private final boolean integral;
  private final Interval interval;

  private Atom(
      Kind kind, @Nullable Variable variable, @Nullable Formula condition, List<Term> arguments) {
    this.kind = kind;
    this.variable = variable;
    this.condition = condition;
    this.arguments = List.copyOf(arguments);
    this.hash = Objects.hash(kind.name(), variable, condition, arguments);
    this.integral =
        switch (kind) {
          case VARIABLE -> Objects.requireNonNull(variable).sort().isIntegral();
          case MODULO, FLOOR -> true;
          case RECIPROCAL -> false;
          case POWER, MIN, MAX, ITE -> arguments.stream().allMatch(Term::isIntegral);
        };
    this.interval =
        variable == null
            ? intervalOf(kind, arguments)
            : variable.sort() == Sort.NAT ? Interval.NON_NEGATIVE : Interval.ALL;
  }

  static Atom of(Variable variable) {
    return INTERNER.intern(new Atom(Kind.VARIABLE, variable, null, List.of()));
  }

  static Atom of(Kind kind, List<Term> arguments) {
    return INTERNER.intern(new Atom(kind, null, null, arguments));
  }

  static Atom ite(Formula condition, Term then, Term otherwise) {
    return INTERNER.intern(new Atom(Kind.ITE, null, condition, List.of(then, otherwise)));
  }

  private static Interval intervalOf(Kind kind, List<Term> arguments) {
    Interval first = arguments.get(0).interval();
    var all = arguments.stream().map(Term::interval);
    return switch (kind) {
      case MIN -> all.reduce(first, Interval::min);
      case MAX -> all.reduce(first, Interval::max);
      case ITE -> all.reduce(first, Interval::hull);
      case FLOOR -> first.floor();
      case MODULO ->
          arguments.get(1).isConstant()
              ? new Interval(
                  Rational.ZERO, arguments.get(1).constantPart().abs().subtract(Rational.ONE))
              : Interval.NON_NEGATIVE;
      case POWER ->
          first.hull(Interval.UNIT).equals(Interval.UNIT)
              ? Interval.UNIT
              : first.isNonNegative() ? Interval.NON_NEGATIVE : Interval.ALL;
      case RECIPROCAL, VARIABLE -> first.isNonNegative() ? Interval.NON_NEGATIVE : Interval.ALL;
    };
  }

  public Kind kind() {
    return kind;
  }

  /** Only for {@code VARIABLE}. */
  public Variable variable() {
    return Objects.requireNonNull(variable);
  }

  /** Only for {@code ITE}, where it is never a negation. */
  public Formula condition() {
    return Objects.requireNonNull(condition);
  }

  public List<Term> arguments() {
    return arguments;
  }

  public Term argument(int index) {
    return arguments.get(index);
  }

  public boolean isIntegral() {
    return integral;
  }

  Interval interval() {
    return interval;
  }

  Term asTerm() {
    Term known = term;
    if (known == null) {
      known = Term.of(new Monomial(List.of(this)));
      term = known;
    }
    return known;
  }

  @Override
  public List<Node> children() {
    List<Node> children = new ArrayList<>();
    if (condition != null) {
      children.add(condition);
    }
    children.addAll(arguments);
    return children;
  }

  @Override
  @Nullable Variable ownVariable() {
    return variable;
  }

  @Override
  public int compareTo(Atom other) {
    if (identical(this, other)) {
      return 0;
    }
    if (kind != other.kind) {
      return kind.compareTo(other.kind);
    }
    if (kind == Kind.VARIABLE) {
      return variable().compareTo(other.variable());
    }
    int byCondition = kind == Kind.ITE ? condition().compareTo(other.condition()) : 0;
    return byCondition != 0 ? byCondition : compare(arguments, other.arguments);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom that
        && hash == that.hash
        && kind == that.kind
        && Objects.equals(variable, that.variable)
        && identical(condition, that.condition)
        && same(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return variable != null ? variable.name() : kind + children().toString();
  }
}
