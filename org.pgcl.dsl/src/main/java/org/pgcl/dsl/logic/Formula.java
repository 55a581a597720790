package org.pgcl.dsl.logic;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition on the state. Conjuncts keep their order, so that one which shields another from a
 * division by zero still does when the formula is written out.
 */
public final class Formula extends Node implements Comparable<Formula> {
  /** Everything else is spelled with these. */
  public enum Kind {
    TRUE,
    VARIABLE,
    ZERO,
    NON_NEGATIVE,
    AND,
    NOT
  }

  private static final Interner<Formula> INTERNER = Interners.newWeakInterner();
  public static final Formula TRUE = make(Kind.TRUE, null, null, List.of());
  public static final Formula FALSE = TRUE.not();

  private final Kind kind;
  private final @Nullable Variable variable;
  private final @Nullable Term term;
  private final List<Formula> operands;
  private final int hash;
  private volatile @Nullable Formula negation;

  private Formula(
      Kind kind, @Nullable Variable variable, @Nullable Term term, List<Formula> operands) {
    this.kind = kind;
    this.variable = variable;
    this.term = term;
    this.operands = operands;
    this.hash = Objects.hash(kind.name(), variable, term, operands) * 0x9E3779B1;
  }

  private static Formula make(
      Kind kind, @Nullable Variable variable, @Nullable Term term, List<Formula> operands) {
    return INTERNER.intern(new Formula(kind, variable, term, operands));
  }

  static Formula sign(Kind kind, Term term) {
    return make(kind, null, term, List.of());
  }

  public static Formula of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Formula of(Variable variable) {
    return make(Kind.VARIABLE, variable, null, List.of());
  }

  public static Formula all(Collection<Formula> parts) {
    Set<Formula> conjuncts = new LinkedHashSet<>();
    parts.forEach(part -> conjuncts.addAll(part.conjuncts()));
    for (Formula conjunct : conjuncts) {
      if (conjunct.kind == Kind.NOT && conjuncts.containsAll(conjunct.not().conjuncts())) {
        return FALSE;
      }
    }
    return switch (conjuncts.size()) {
      case 0 -> TRUE;
      case 1 -> conjuncts.iterator().next();
      default -> make(Kind.AND, null, null, List.copyOf(conjuncts));
    };
  }

  public static Formula any(Collection<Formula> parts) {
    return all(parts.stream().map(Formula::not).toList()).not();
  }

  public static Formula ite(Formula condition, Formula then, Formula otherwise) {
    if (then.equals(otherwise)) {
      return then;
    }
    if (then.isTrue() || otherwise.isTrue()) {
      return then.isTrue() ? condition.or(otherwise) : condition.implies(then);
    }
    return condition.and(then).or(condition.not().and(otherwise));
  }

  public Formula not() {
    Formula known = negation;
    if (known == null) {
      known = kind == Kind.NOT ? operands.get(0) : make(Kind.NOT, null, null, List.of(this));
      negation = known;
    }
    return known;
  }

  public Formula and(Formula other) {
    return all(List.of(this, other));
  }

  public Formula or(Formula other) {
    return any(List.of(this, other));
  }

  public Formula implies(Formula other) {
    return not().or(other);
  }

  public Formula iff(Formula other) {
    return ite(this, other, other.not());
  }

  public boolean isTrue() {
    return kind == Kind.TRUE;
  }

  public boolean isFalse() {
    return kind == Kind.NOT && operands.get(0).isTrue();
  }

  public Kind kind() {
    return kind;
  }

  /** Only for {@code VARIABLE}. */
  public Variable variable() {
    return Objects.requireNonNull(variable);
  }

  /** Only for {@code ZERO} and {@code NON_NEGATIVE}. */
  public Term term() {
    return Objects.requireNonNull(term);
  }

  /** Whether it is a comparison, and so has a {@link #term}. */
  public boolean isComparison() {
    return term != null;
  }

  /** The formulas whose conjunction it is: none for {@code true}, else at least itself. */
  public List<Formula> conjuncts() {
    return kind == Kind.AND || kind == Kind.TRUE ? operands : List.of(this);
  }

  /** The formulas whose disjunction it is: none for {@code false}, else at least itself. */
  public List<Formula> disjuncts() {
    return not().conjuncts().stream().map(Formula::not).toList();
  }

  @Override
  public List<Node> children() {
    return term != null ? List.of(term) : List.copyOf(operands);
  }

  @Override
  @Nullable Variable ownVariable() {
    return variable;
  }

  @Override
  public int compareTo(Formula other) {
    if (identical(this, other)) {
      return 0;
    }
    if (kind != other.kind) {
      return kind.compareTo(other.kind);
    }
    return switch (kind) {
      case VARIABLE -> variable().compareTo(other.variable());
      case ZERO, NON_NEGATIVE -> term().compareTo(other.term());
      case TRUE, AND, NOT -> compare(operands, other.operands);
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Formula that
        && hash == that.hash
        && kind == that.kind
        && Objects.equals(variable, that.variable)
        && identical(term, that.term)
        && same(operands, that.operands);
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
