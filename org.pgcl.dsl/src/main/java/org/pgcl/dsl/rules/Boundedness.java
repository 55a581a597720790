package org.pgcl.dsl.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Assumption;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;

/**
 * Shows that the size of a term stays below a constant, which may depend on the variables that a
 * loop leaves alone. No constant is computed: sums, products and finite case distinctions of
 * bounded terms are bounded, and what remains is compared with a generous one.
 */
final class Boundedness {
  private static final Rational GENEROUS = Rational.of(BigInteger.TEN.pow(40));
  private static final int MOST_STEPS = 4000;

  private final Prover prover;
  private final Set<Variable> assigned;
  private final Term ceiling;
  private final Map<Atom, Boolean> plain = new HashMap<>();
  private int stepsLeft;

  Boundedness(ProofContext proof, LoopFacts loop) {
    this(proof, loop, MOST_STEPS);
  }

  Boundedness(ProofContext proof, LoopFacts loop, int steps) {
    this.stepsLeft = steps;
    this.prover = proof.prover().quick();
    this.assigned = loop.assigned();
    List<Formula> limits = new ArrayList<>(List.of(loop.guard()));
    loop.loop().annotations().maintains().forEach(e -> limits.add(proof.meaning().formula(e)));
    Set<Term> scales = new LinkedHashSet<>();
    proof.program().variables().forEach(variable -> scales.add(Term.of(variable)));
    for (Node node : Formula.all(limits).descendants()) {
      if (node instanceof Term term) {
        term.summands().keySet().forEach(monomial -> scales.add(Term.of(monomial)));
      }
    }
    Term.Sum sum = new Term.Sum().add(Term.ONE);
    scales.stream().filter(t -> !t.mentionsAny(assigned)).forEach(t -> sum.add(Cases.abs(t)));
    this.ceiling = sum.term().scale(GENEROUS);
  }

  /** Whether the term is shown to be bounded on the states that fit the facts. */
  boolean holds(Term term, Facts facts) {
    Term rest = withoutPlain(term);
    boolean splits = Assumption.innermostCase(rest) != null;
    return (splits && byParts(rest, facts)) || byCases(rest, facts);
  }

  private Term withoutPlain(Term term) {
    return term.filter(monomial -> !monomial.factors().stream().allMatch(this::isPlain));
  }

  /** Whether the atom's shape alone shows it to be bounded. */
  private boolean isPlain(Atom atom) {
    Boolean known = plain.get(atom);
    if (known == null) {
      known =
          !atom.mentionsAny(assigned)
              || Term.of(atom).interval().isBounded()
              || switch (atom.kind()) {
                case VARIABLE, RECIPROCAL -> false;
                case MODULO -> withoutPlain(atom.argument(1)).isZero();
                case FLOOR, POWER, MIN, MAX, ITE ->
                    atom.arguments().stream().allMatch(t -> withoutPlain(t).isZero());
              };
      plain.put(atom, known);
    }
    return known;
  }

  private boolean byParts(Term term, Facts facts) {
    return term.summands().keySet().stream()
        .flatMap(monomial -> monomial.factors().stream())
        .allMatch(atom -> isPlain(atom) || (stepsLeft-- > 0 && isBounded(atom, facts)));
  }

  private boolean isBounded(Atom atom, Facts facts) {
    return switch (atom.kind()) {
      case VARIABLE -> isBelow(Term.of(atom), ceiling, facts);
      case RECIPROCAL -> isBoundedAwayFromZero(atom, facts);
      case MODULO -> holds(atom.argument(1), facts);
      case ITE ->
          holdsWhere(atom.condition(), atom.argument(0), facts)
              && holdsWhere(atom.condition().not(), atom.argument(1), facts);
      case POWER -> isBelow(atom.argument(0), Term.ONE, facts) || allHold(atom.arguments(), facts);
      case FLOOR, MIN, MAX -> allHold(atom.arguments(), facts);
    };
  }

  private boolean isBoundedAwayFromZero(Atom reciprocal, Facts facts) {
    Atom power = reciprocal.argument(0).soleAtom();
    if (power != null
        && power.kind() == Atom.Kind.POWER
        && !power.argument(0).mentionsAny(assigned)
        && holds(power.argument(1), facts)) {
      return true;
    }
    return Assumption.innermostCase(reciprocal) != null
        ? byCases(Term.of(reciprocal), facts)
        : isBelow(Term.of(reciprocal), ceiling, facts);
  }

  private boolean allHold(List<Term> terms, Facts facts) {
    return terms.stream().allMatch(term -> holds(term, facts));
  }

  private boolean holdsWhere(Formula condition, Term term, Facts facts) {
    return prover.excludes(facts, condition) || holds(term, facts.assume(condition));
  }

  /** Resolves one case distinction after another, so that unbounded parts can cancel. */
  private boolean byCases(Term term, Facts facts) {
    Term rest = withoutPlain(term);
    if (rest.isZero() || stepsLeft-- <= 0) {
      return rest.isZero();
    }
    Formula test = Assumption.innermostCase(rest);
    if (test == null) {
      return byParts(rest, facts) || byCoefficients(rest, facts);
    }
    for (Formula side : List.of(test, test.not())) {
      if (!prover.excludes(facts, side)
          && !byCases(new Assumption(side).apply(rest), facts.assume(side))) {
        return false;
      }
    }
    return true;
  }

  /** Writes the term as a sum of plain factors times the rest, and bounds each rest. */
  private boolean byCoefficients(Term term, Facts facts) {
    Map<Monomial, Term.Sum> rests = new TreeMap<>();
    term.summands()
        .forEach(
            (monomial, coefficient) -> {
              List<Atom> factors = monomial.factors();
              Monomial scale = new Monomial(factors.stream().filter(this::isPlain).toList());
              Monomial rest = new Monomial(factors.stream().filter(a -> !isPlain(a)).toList());
              rests.computeIfAbsent(scale, key -> new Term.Sum()).add(Term.of(rest), coefficient);
            });
    return rests.values().stream().allMatch(rest -> isBelow(rest.term(), ceiling, facts))
        || isBelow(term, ceiling, facts);
  }

  private boolean isBelow(Term term, Term limit, Facts facts) {
    Formula within = Comparisons.atMost(term, limit).and(Comparisons.atMost(term.negate(), limit));
    return prover.prove(facts, within).isProved();
  }
}
