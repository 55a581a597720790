package org.pgcl.dsl.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Rewriter;
import org.pgcl.dsl.logic.Term;

/**
 * Writes a formula with powers in an equal form whose exponents are a plain number apart, so that
 * it needs fewer {@link PowerFacts}. Much rests on a power being 1 where its exponent is 0 or less.
 */
final class PlainPowers extends Rewriter {
  private static final Rational MOST_CASES = Rational.of(3);
  private static final int MOST_FACTORS = 5;

  private PlainPowers() {}

  /** A formula that holds in the same states. */
  static Formula in(Formula formula) {
    boolean hasLongProduct =
        formula.descendants().stream()
            .anyMatch(node -> node instanceof Term term && hasLongProduct(term));
    return hasLongProduct ? formula : new PlainPowers().apply(formula);
  }

  /** Each factor may become a sum, and the product is multiplied out. */
  private static boolean hasLongProduct(Term term) {
    for (Monomial monomial : term.summands().keySet()) {
      if (monomial.degree() > MOST_FACTORS) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected @Nullable Term replace(Atom atom) {
    return switch (atom.kind()) {
      case POWER -> power(apply(atom.argument(0)), atom.argument(1));
      case FLOOR -> SharedQuotients.floor(apply(atom.argument(0)));
      case MODULO -> remainder(apply(atom.argument(0)), apply(atom.argument(1)));
      default -> null;
    };
  }

  private Term power(Term base, Term exponent) {
    Rational most = exponent.interval().high();
    return most != null && most.compareTo(MOST_CASES) <= 0
        ? byCount(base, apply(exponent), most)
        : byCondition(base, apply(untruncated(exponent)));
  }

  /** Such as {@code p ^ (n % 2)}, which is p or 1. */
  private static Term byCount(Term base, Term exponent, Rational most) {
    Term cases = Term.ONE;
    for (int count = 1; Rational.of(count).compareTo(most) <= 0; count++) {
      Formula reached = Comparisons.atMost(Term.of(count), exponent);
      cases = Cases.ite(reached, Arithmetic.power(base, Term.of(count)), cases);
    }
    return cases;
  }

  /** Such as {@code p ^ (k + [b])}, which is {@code p ^ (k + 1)} or {@code p ^ k}. */
  private static Term byCondition(Term base, Term exponent) {
    Term conditional = exponent.filter(monomial -> monomial.is(Atom.Kind.ITE));
    Atom choice = conditional.soleAtom();
    if (choice == null || !choice.arguments().stream().allMatch(Term::isConstant)) {
      return Arithmetic.power(base, exponent);
    }
    Term rest = exponent.subtract(conditional);
    Rational factor = conditional.leadingCoefficient();
    return Cases.ite(
        choice.condition(),
        Arithmetic.power(base, rest.add(choice.argument(0).scale(factor))),
        Arithmetic.power(base, rest.add(choice.argument(1).scale(factor))));
  }

  /** Lets {@code max(0, n - 1) % 2} share the remainder of n. */
  private static Term remainder(Term dividend, Term divisor) {
    Atom atom = dividend.soleAtom();
    if (atom == null || !isTruncation(atom)) {
      return Arithmetic.modulo(dividend, divisor);
    }
    Term inner = inside(atom);
    return Cases.when(
        Comparisons.nonNegative(inner),
        Arithmetic.modulo(inner.scale(dividend.leadingCoefficient()), divisor));
  }

  /** An exponent that grows with {@code max(0, x)}, and is not positive at 0, can take x itself. */
  private static Term untruncated(Term exponent) {
    Atom truncation = truncationIn(exponent, 1);
    return truncation != null && with(exponent, truncation, Term.ZERO).interval().isNonPositive()
        ? with(exponent, truncation, inside(truncation))
        : exponent;
  }

  /** The {@code max(0, ...)} on which alone the term depends, rising with it if the sign is 1. */
  private static @Nullable Atom truncationIn(Term term, int sign) {
    Term varying = term.withoutConstant();
    Atom atom = varying.soleAtom();
    if (atom == null) {
      return null;
    }
    int direction = sign * varying.leadingCoefficient().signum();
    if (atom.kind() == Atom.Kind.FLOOR) {
      return truncationIn(atom.argument(0), direction);
    }
    return isTruncation(atom) && direction > 0 ? atom : null;
  }

  private static boolean isTruncation(Atom atom) {
    return atom.kind() == Atom.Kind.MAX && atom.argument(0).isZero();
  }

  private static Term inside(Atom truncation) {
    List<Term> all = truncation.arguments();
    return Cases.extremum(Atom.Kind.MAX, all.subList(1, all.size()));
  }

  private static Term with(Term term, Atom replaced, Term value) {
    return new Rewriter() {
      @Override
      protected @Nullable Term replace(Atom atom) {
        return atom.equals(replaced) ? value : null;
      }
    }.apply(term);
  }
}
