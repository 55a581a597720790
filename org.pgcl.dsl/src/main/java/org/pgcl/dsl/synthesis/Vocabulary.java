package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Piece;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;

/**
 * The tests from which a short guard may be built: those that decide the long guard in the states
 * seen so far, and their neighbours. It grows with the states, so it never lists all cases.
 */
final class Vocabulary {
  private static final int LARGEST_MODULUS = 12;

  private final Formula guard;
  private final Set<Formula> tests = new LinkedHashSet<>();
  private final List<Atom> distinctions;
  private final Map<List<Boolean>, List<Formula>> pieces = new HashMap<>();
  private final Map<Formula, List<Atom>> powers = new HashMap<>();
  private final Set<List<Object>> factored = new HashSet<>();
  private final Factors factors = new Factors();

  Vocabulary(Formula guard) {
    this.guard = guard;
    this.distinctions =
        Stream.of(Atom.Kind.ITE, Atom.Kind.MIN, Atom.Kind.MAX)
            .flatMap(kind -> guard.atoms(kind).stream())
            .toList();
  }

  /** Each stands for itself and its negation. */
  List<Formula> tests() {
    return List.copyOf(tests);
  }

  void learnFrom(Valuation state) {
    pieces
        .computeIfAbsent(casesTaken(state), cases -> literalsMet(state))
        .forEach(literal -> study(literal, state));
  }

  /** States that agree on this lie in one piece of the guard, which is then worked out once. */
  private List<Boolean> casesTaken(Valuation state) {
    List<Boolean> taken = new ArrayList<>();
    for (Atom atom : distinctions) {
      if (atom.kind() == Atom.Kind.ITE) {
        taken.add(state.holds(atom.condition()));
      } else {
        atom.arguments().forEach(rival -> taken.add(state.value(rival).equals(state.value(atom))));
      }
    }
    return taken;
  }

  private List<Formula> literalsMet(Valuation state) {
    Piece piece = new Piece(state);
    List<Formula> met = new ArrayList<>();
    for (Formula literal : literals(guard)) {
      met.add(piece.apply(literal));
    }
    met.addAll(piece.conditions());
    return met.stream().flatMap(formula -> literals(formula).stream()).distinct().toList();
  }

  static List<Formula> literals(Formula formula) {
    return switch (formula.kind()) {
      case NOT -> literals(formula.not());
      case TRUE, AND -> formula.conjuncts().stream().flatMap(c -> literals(c).stream()).toList();
      default -> List.of(formula);
    };
  }

  private void study(Formula literal, Valuation state) {
    boolean isNew = !powers.containsKey(literal);
    List<Atom> itsPowers = powers.computeIfAbsent(literal, key -> key.atoms(Atom.Kind.POWER));
    add(literal);
    // How powers align depends on the state, so such a test is worth a look for new exponents.
    if (literal.isComparison() && factored.add(List.of(literal, exponents(itsPowers, state)))) {
      factors.newOnesOf(literal.term(), state).forEach(this::addSigns);
    }
    if (literal.isComparison() && isNew) {
      literal.atoms(Atom.Kind.FLOOR).forEach(this::addResiduesOfFloor);
      literal.atoms(Atom.Kind.MODULO).forEach(atom -> addResiduesOfModulo(literal, atom));
    }
  }

  private static List<Rational> exponents(List<Atom> powers, Valuation state) {
    return powers.stream().map(power -> state.value(power.argument(1))).toList();
  }

  private void add(Formula test) {
    Formula core = test.kind() == Formula.Kind.NOT ? test.not() : test;
    if (!core.isTrue()) {
      tests.add(core);
    }
  }

  private void addSigns(Term term) {
    add(Comparisons.nonNegative(term));
    add(Comparisons.nonNegative(term.negate()));
    add(Comparisons.zero(term));
    if (term.isIntegral()) {
      add(Comparisons.zero(term.add(Term.ONE)));
    }
  }

  private void addResiduesOfFloor(Atom floor) {
    Term argument = floor.argument(0);
    Rational denominator = Rational.of(argument.content().denominator());
    addResidues(argument.withoutConstant().scale(denominator), denominator);
  }

  private void addResiduesOfModulo(Formula literal, Atom modulo) {
    Term dividend = modulo.argument(0);
    Rational modulus =
        modulo.argument(1).isConstant() ? modulo.argument(1).constantPart() : Rational.ZERO;
    addResidues(dividend.withoutConstant(), modulus);
    Rational coefficient = literal.term().coefficient(Term.of(modulo).summands().firstKey());
    if (literal.kind() == Formula.Kind.ZERO
        && isSmall(modulus)
        && !dividend.constantPart().isZero()) {
      Term others = literal.term().subtract(Term.of(modulo).scale(coefficient));
      for (int shift = 0; shift < modulus.numerator().intValue(); shift++) {
        Term shifted = Arithmetic.modulo(dividend.add(Term.of(shift)), Term.of(modulus));
        add(Comparisons.zero(others.add(shifted.scale(coefficient))));
      }
    }
  }

  private void addResidues(Term term, Rational modulus) {
    if (term.isIntegral() && isSmall(modulus)) {
      for (int residue = modulus.numerator().intValue() - 1; residue >= 0; residue--) {
        for (Term signed : List.of(term, term.negate())) {
          add(Comparisons.equal(Arithmetic.modulo(signed, Term.of(modulus)), Term.of(residue)));
        }
      }
    }
  }

  private static boolean isSmall(Rational modulus) {
    return modulus.signum() > 0 && modulus.compareTo(Rational.of(LARGEST_MODULUS)) <= 0;
  }
}
