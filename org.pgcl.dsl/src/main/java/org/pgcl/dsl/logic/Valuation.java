package org.pgcl.dsl.logic;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Exact values for variables, and through them for terms. A variable without one is 0, or false;
 * true is 1. Not thread-safe.
 */
public final class Valuation {
  private final SortedMap<Variable, Rational> values;
  private final Map<Atom, Rational> atoms = new HashMap<>();
  private final Map<Formula, Boolean> formulas = new HashMap<>();

  public Valuation(Map<Variable, Rational> values) {
    this.values = new TreeMap<>(values);
  }

  public SortedMap<Variable, Rational> asMap() {
    return new TreeMap<>(values);
  }

  /** Puts these values in the place of their variables, and leaves the others open. */
  public Substitution asSubstitution() {
    Map<Variable, Term> terms = new HashMap<>();
    values.forEach((variable, value) -> terms.put(variable, Term.of(value)));
    return new Substitution(terms);
  }

  public Rational value(Variable variable) {
    return values.getOrDefault(variable, Rational.ZERO);
  }

  public Rational value(Term term) {
    Interrupted.check();
    Rational sum = Rational.ZERO;
    for (Map.Entry<Monomial, Rational> summand : term.summands().entrySet()) {
      Rational product = summand.getValue();
      for (Atom factor : summand.getKey().factors()) {
        product = product.multiply(value(factor));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  public Rational value(Atom atom) {
    Rational value = atoms.get(atom);
    if (value == null) {
      value = compute(atom);
      atoms.put(atom, value);
    }
    return value;
  }

  public ExtendedRational value(Quantity quantity) {
    return holds(quantity.infinite())
        ? ExtendedRational.INFINITY
        : ExtendedRational.of(value(quantity.finite()));
  }

  public boolean holds(Formula formula) {
    Boolean holds = formulas.get(formula);
    if (holds == null) {
      holds =
          switch (formula.kind()) {
            case VARIABLE -> !value(formula.variable()).isZero();
            case ZERO -> value(formula.term()).isZero();
            case NON_NEGATIVE -> value(formula.term()).signum() >= 0;
            case NOT -> !holds(formula.not());
            case TRUE, AND -> formula.conjuncts().stream().allMatch(this::holds);
          };
      formulas.put(formula, holds);
    }
    return holds;
  }

  private Rational compute(Atom atom) {
    return switch (atom.kind()) {
      case VARIABLE -> value(atom.variable());
      case ITE -> value(atom.argument(holds(atom.condition()) ? 0 : 1));
      case MIN -> atom.arguments().stream().map(this::value).reduce(Rational::min).orElseThrow();
      case MAX -> atom.arguments().stream().map(this::value).reduce(Rational::max).orElseThrow();
      case FLOOR -> value(atom.argument(0)).floor();
      case POWER ->
          value(atom.argument(0)).pow(value(atom.argument(1)).max(Rational.ZERO).numerator());
      case MODULO -> {
        Rational divisor = value(atom.argument(1));
        yield divisor.isZero() ? divisor : value(atom.argument(0)).mod(divisor);
      }
      case RECIPROCAL -> {
        Rational divisor = value(atom.argument(0));
        yield divisor.isZero() ? divisor : divisor.reciprocal();
      }
    };
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
