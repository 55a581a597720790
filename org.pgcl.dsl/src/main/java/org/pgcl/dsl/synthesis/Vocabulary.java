package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
  private final Set<Formula> studied = new HashSet<>();

  Vocabulary(Formula guard) {
    this.guard = guard;
  }

  /** Each stands for itself and its negation. */
  List<Formula> tests() {
    return List.copyOf(tests);
  }

  void learnFrom(Valuation state) {
    Piece piece = new Piece(state);
    List<Formula> met = new ArrayList<>();
    for (Formula literal : literals(guard)) {
      met.add(piece.apply(literal));
    }
    met.addAll(piece.conditions());
    for (Formula formula : met) {
      literals(formula).forEach(literal -> study(literal, state));
    }
  }

  private static List<Formula> literals(Formula formula) {
    return switch (formula.kind()) {
      case NOT -> literals(formula.not());
      case TRUE, AND -> formula.conjuncts().stream().flatMap(c -> literals(c).stream()).toList();
      default -> List.of(formula);
    };
  }

  private void study(Formula literal, Valuation state) {
    // How powers align depends on the state, so such a test is worth another look.
    if (!studied.add(literal) && literal.atoms(Atom.Kind.POWER).isEmpty()) {
      return;
    }
    add(literal);
    if (literal.isComparison()) {
      Factors.of(literal.term(), state).forEach(this::addSigns);
      literal.atoms(Atom.Kind.FLOOR).forEach(this::addResiduesOfFloor);
      literal.atoms(Atom.Kind.MODULO).forEach(atom -> addResiduesOfModulo(literal, atom));
    }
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
