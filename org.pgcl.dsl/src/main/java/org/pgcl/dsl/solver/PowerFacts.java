package org.pgcl.dsl.solver;

import static org.pgcl.dsl.logic.Comparisons.atMost;
import static org.pgcl.dsl.logic.Comparisons.equal;
import static org.pgcl.dsl.logic.Comparisons.less;
import static org.pgcl.dsl.logic.Term.ONE;
import static org.pgcl.dsl.logic.Term.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;

/**
 * True statements about the powers in a formula. Z3 does not decide {@code p ^ n}, so each power is
 * a free constant to it, of which it knows only these.
 */
public final class PowerFacts {
  /** Exponents up to this far apart are related by multiplication. */
  private static final int USUAL_GAP = 2;

  /** The same where the gap is plain to see, or a model suggests it. */
  private static final int WIDEST_GAP = 12;

  /** Beyond this many powers only those with a constant gap are related. */
  private static final int MOST_RELATED = 24;

  private PowerFacts() {}

  /** All that is known of the formula's powers before any model is seen. */
  public static Formula about(Formula formula) {
    return basic(formula).and(ordering(formula));
  }

  /** The facts that most proofs get by with: signs, bounds, and exponents that are close. */
  static Formula basic(Formula formula) {
    List<Atom> powers = formula.atoms(Atom.Kind.POWER);
    List<Formula> facts = new ArrayList<>();
    for (Atom power : powers) {
      facts.add(alone(power));
      for (Atom other : powers) {
        if (!power.equals(other) && power.argument(0).equals(other.argument(0))) {
          facts.add(neighbours(power, other, powers.size() <= MOST_RELATED));
        }
      }
    }
    return Formula.all(facts);
  }

  /** How powers compare when their bases or their exponents do. */
  static Formula ordering(Formula formula) {
    List<Atom> powers = formula.atoms(Atom.Kind.POWER);
    List<Formula> facts = new ArrayList<>();
    for (Atom power : powers.size() <= MOST_RELATED ? powers : List.<Atom>of()) {
      powers.stream()
          .filter(other -> !other.equals(power))
          .forEach(other -> facts.add(ordered(power, other)));
    }
    return Formula.all(facts);
  }

  /** Further facts, which pin each power down at the exponent that it has in this state. */
  public static Formula at(Formula formula, Valuation state) {
    List<Formula> facts = new ArrayList<>();
    for (Atom power : formula.atoms(Atom.Kind.POWER)) {
      Rational exponent = state.value(power.argument(1));
      int most = power.argument(0).isConstant() ? 1000 : WIDEST_GAP;
      if (exponent.compareTo(Rational.of(most)) <= 0) {
        facts.add(withExponent(power, Term.of(exponent)));
      }
    }
    return Formula.all(facts);
  }

  /** Confines the exponents to small values, at which every power is then known exactly. */
  static Formula smallExponents(Formula formula, int most) {
    List<Formula> facts = new ArrayList<>();
    for (Atom power : formula.atoms(Atom.Kind.POWER)) {
      if (!power.argument(1).isConstant()) {
        facts.add(atMost(power.argument(1), Term.of(most)));
        for (int exponent = 2; exponent <= most; exponent++) {
          facts.add(withExponent(power, Term.of(exponent)));
        }
      }
    }
    return Formula.all(facts);
  }

  private static Formula withExponent(Atom power, Term exponent) {
    Term expanded = Arithmetic.power(power.argument(0), exponent);
    return equal(power.argument(1), exponent).implies(equal(Term.of(power), expanded));
  }

  private static Formula alone(Atom power) {
    Term value = Term.of(power);
    Term base = power.argument(0);
    Term exponent = power.argument(1);
    Formula proper = atMost(ONE, exponent);
    List<Formula> facts = new ArrayList<>();
    facts.add(proper.or(equal(value, ONE)));
    facts.add(withExponent(power, ONE));
    facts.add(less(ZERO, base).implies(less(ZERO, value)));
    facts.add(proper.and(equal(base, ZERO)).implies(equal(value, ZERO)));
    facts.add(equal(base, ONE).implies(equal(value, ONE)));
    facts.add(proper.and(inUnit(base)).implies(atMost(value, base)));
    facts.add(proper.and(atMost(ONE, base)).implies(atMost(base, value)));
    if (base.isConstant() && base.constantPart().compareTo(Rational.ONE) > 0) {
      // Bernoulli's inequality.
      facts.add(atMost(ONE.add(exponent.multiply(base.subtract(ONE))), value));
    }
    return Formula.all(facts);
  }

  private static Formula neighbours(Atom power, Atom other, boolean thoroughly) {
    Term gap = power.argument(1).subtract(other.argument(1));
    List<Formula> facts = new ArrayList<>();
    int widest = gap.isConstant() ? WIDEST_GAP : thoroughly ? USUAL_GAP : -1;
    for (int step = 0; step <= widest; step++) {
      Formula apart = equal(gap, Term.of(step)).and(atMost(ZERO, other.argument(1)));
      if (!apart.isFalse()) {
        Term factor = Arithmetic.power(power.argument(0), Term.of(step));
        facts.add(apart.implies(equal(Term.of(power), factor.multiply(Term.of(other)))));
      }
    }
    return Formula.all(facts);
  }

  private static Formula ordered(Atom power, Atom other) {
    Term base = power.argument(0);
    Term gap = power.argument(1).subtract(other.argument(1));
    Formula smaller = atMost(Term.of(power), Term.of(other));
    if (!base.equals(other.argument(0))) {
      Formula below = atMost(ZERO, base).and(atMost(base, other.argument(0)));
      Formula sameBase = equal(base, other.argument(0));
      return equal(gap, ZERO)
          .and(below)
          .implies(smaller)
          .and(sameBase.implies(neighbours(power, other, true)));
    }
    Formula larger = atMost(Term.of(other), Term.of(power));
    return atMost(ZERO, gap)
        .implies(inUnit(base).implies(smaller).and(atMost(ONE, base).implies(larger)));
  }

  private static Formula inUnit(Term base) {
    return atMost(ZERO, base).and(atMost(base, ONE));
  }
}
