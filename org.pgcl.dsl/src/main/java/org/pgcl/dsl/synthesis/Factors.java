package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;

/**
 * Simpler terms whose signs, near one state, probably decide the sign of a given term: its factors,
 * once denominators are cleared and powers brought together.
 */
final class Factors {
  private static final int WIDEST_GAP = 4;
  private static final int MOST_SUMMANDS = 60;
  private static final Comparator<Monomial> GRADED =
      Comparator.comparing(Monomial::degree).thenComparing(Comparator.<Monomial>reverseOrder());

  private final Set<Term> factored = new HashSet<>();

  /** None if the term was met with its powers aligned in this way, as it is for most states. */
  Set<Term> newOnesOf(Term term, Valuation state) {
    if (term.isConstant() || term.summands().size() > MOST_SUMMANDS) {
      return Set.of();
    }
    Term aligned = withAlignedPowers(term, state);
    return factored.add(aligned) ? of(aligned) : Set.of();
  }

  private static Set<Term> of(Term term) {
    Set<Term> factors = new LinkedHashSet<>();
    Set<Term> divisors = new LinkedHashSet<>();
    Term rest = withoutDenominators(term, divisors);
    factors.addAll(divisors);
    List<Atom> atoms = List.copyOf(atomsOf(rest));
    for (Atom atom : atoms) {
      Term value = Term.of(atom);
      divisors.addAll(List.of(value, Term.ONE.subtract(value), Term.ONE.add(value)));
      atoms.forEach(other -> divisors.add(value.subtract(Term.of(other))));
    }
    if (rest.summands().keySet().stream().anyMatch(monomial -> monomial.degree() > 1)) {
      for (Term divisor : divisors) {
        for (Term quotient = divide(rest, divisor);
            quotient != null;
            quotient = divide(rest, divisor)) {
          factors.add(divisor);
          rest = quotient;
        }
      }
    }
    factors.add(rest);
    factors.removeIf(Term::isConstant);
    return factors;
  }

  private static Set<Atom> atomsOf(Term term) {
    Set<Atom> atoms = new TreeSet<>();
    term.summands().keySet().forEach(monomial -> atoms.addAll(monomial.factors()));
    return atoms;
  }

  /** Writes each power as a multiple of the lowest one with its base, going by the state. */
  private static Term withAlignedPowers(Term term, Valuation state) {
    List<Atom> powers = new ArrayList<>(atomsOf(term));
    powers.removeIf(atom -> atom.kind() != Atom.Kind.POWER);
    powers.sort(Comparator.comparing(power -> state.value(power.argument(1))));
    Map<Term, Atom> lowest = new HashMap<>();
    Map<Atom, Term> aligned = new HashMap<>();
    for (Atom power : powers) {
      Term base = power.argument(0);
      Rational exponent = state.value(power.argument(1));
      if (power.argument(1).interval().isBounded()
          && exponent.compareTo(Rational.of(WIDEST_GAP)) <= 0) {
        aligned.put(power, Arithmetic.power(base, Term.of(exponent)));
        continue;
      }
      Atom reference = lowest.computeIfAbsent(base, key -> power);
      Rational gap = exponent.subtract(state.value(reference.argument(1)));
      if (gap.compareTo(Rational.of(WIDEST_GAP)) <= 0) {
        aligned.put(power, Term.of(reference).multiply(Arithmetic.power(base, Term.of(gap))));
      }
    }
    Term.Sum sum = new Term.Sum();
    term.summands()
        .forEach(
            (monomial, coefficient) ->
                sum.add(
                    monomial.factors().stream()
                        .map(atom -> aligned.getOrDefault(atom, Term.of(atom)))
                        .reduce(Term.ONE, Term::multiply),
                    coefficient));
    return sum.term();
  }

  private static Term withoutDenominators(Term term, Set<Term> denominators) {
    Term rest = term;
    for (Atom atom : atomsOf(term)) {
      while (atom.kind() == Atom.Kind.RECIPROCAL && atomsOf(rest).contains(atom)) {
        denominators.add(atom.argument(0));
        Term.Sum cleared = new Term.Sum();
        rest.summands()
            .forEach(
                (monomial, coefficient) ->
                    cleared.add(
                        monomial.factors().contains(atom)
                            ? Term.of(monomial.without(atom))
                            : Term.of(monomial).multiply(atom.argument(0)),
                        coefficient));
        rest = cleared.term();
      }
    }
    return rest;
  }

  /** The exact quotient of two polynomials, or null if there is none. */
  private static @Nullable Term divide(Term dividend, Term divisor) {
    if (divisor.isConstant() || dividend.isZero()) {
      return null;
    }
    Monomial lead = Collections.max(divisor.summands().keySet(), GRADED);
    Term quotient = Term.ZERO;
    Term remainder = dividend;
    for (int step = 0; !remainder.isZero(); step++) {
      Monomial top = Collections.max(remainder.summands().keySet(), GRADED);
      Monomial factor = top;
      for (Atom atom : lead.factors()) {
        factor = factor.without(atom);
      }
      if (factor.degree() + lead.degree() != top.degree() || step > 4 * MOST_SUMMANDS) {
        return null;
      }
      Term part =
          Term.of(factor).scale(remainder.coefficient(top).divide(divisor.coefficient(lead)));
      quotient = quotient.add(part);
      remainder = remainder.subtract(part.multiply(divisor));
    }
    return quotient;
  }
}
