package org.pgcl.dsl.inference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Piece;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Rewriter;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;

/**
 * How a gap behaves in the limit along a ray, as a term over the unknowns. No finite sample can
 * rule out a slope that is only slightly wrong, but this does.
 */
final class Slope {
  private static final Variable DISTANCE = Variable.symbol("distance", 0, Sort.NAT);

  private Slope() {}

  /** The leading coefficient of the gap; empty if it does not grow like a polynomial. */
  static Optional<Term> of(
      Term gap, Valuation start, Map<Variable, Rational> direction, Set<Variable> unknowns) {
    Map<Variable, Term> ray = new HashMap<>();
    start.asMap().forEach((symbol, value) -> ray.put(symbol, Term.of(value)));
    direction.forEach(
        (symbol, sign) ->
            ray.put(
                symbol,
                Term.of(start.value(symbol))
                    .add(Term.of(DISTANCE).scale(sign.multiply(Terrain.STRIDE)))));
    Term along = new FarOut(unknowns).apply(new Substitution(ray).apply(gap));
    boolean polynomial =
        along.descendants().stream()
            .noneMatch(
                node ->
                    node instanceof Atom atom
                        && atom.variables().contains(DISTANCE)
                        && !isExtremum(atom)
                        && atom.kind() != Atom.Kind.VARIABLE);
    return polynomial ? Optional.of(leading(along, degree(along))) : Optional.empty();
  }

  private static boolean isExtremum(Atom atom) {
    return atom.kind() == Atom.Kind.MIN || atom.kind() == Atom.Kind.MAX;
  }

  private static int degree(Term term) {
    return term.summands().keySet().stream().mapToInt(Slope::degree).max().orElse(0);
  }

  private static int degree(Monomial monomial) {
    return monomial.factors().stream().mapToInt(Slope::degree).sum();
  }

  private static int degree(Atom atom) {
    if (!atom.variables().contains(DISTANCE)) {
      return 0;
    }
    return atom.arguments().stream().mapToInt(Slope::degree).max().orElse(1);
  }

  private static Term leading(Term term, int degree) {
    Term.Sum sum = new Term.Sum();
    term.filter(monomial -> degree(monomial) == degree)
        .summands()
        .forEach(
            (monomial, coefficient) ->
                sum.add(
                    monomial.factors().stream()
                        .map(Slope::leading)
                        .reduce(Term.ONE, Term::multiply),
                    coefficient));
    return sum.term();
  }

  private static Term leading(Atom atom) {
    int degree = degree(atom);
    if (degree == 0 || !isExtremum(atom)) {
      return degree == 0 ? Term.of(atom) : Term.ONE;
    }
    return Cases.extremum(
        atom.kind(), atom.arguments().stream().map(t -> leading(t, degree)).toList());
  }

  /** Decides, for far distances, the case distinctions that do not depend on the unknowns. */
  private static final class FarOut extends Rewriter {
    private final Valuation far = new Valuation(Map.of(DISTANCE, Terrain.FAR));
    private final Set<Variable> unknowns;

    FarOut(Set<Variable> unknowns) {
      this.unknowns = unknowns;
    }

    @Override
    protected @Nullable Term replace(Atom atom) {
      if (atom.kind() == Atom.Kind.ITE && !atom.condition().mentionsAny(unknowns)) {
        return apply(atom.argument(far.holds(atom.condition()) ? 0 : 1));
      }
      return atom.mentionsAny(unknowns) ? null : new Piece(far).apply(Term.of(atom));
    }
  }
}
