package org.pgcl.dsl.solver;

import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;

/**
 * Rounds {@code n / 2}, {@code (n + 1) / 2} and {@code (1 - n) / 2} in terms of one quotient and
 * one remainder, so that the solver need not discover how they are related.
 */
final class SharedQuotients {
  private SharedQuotients() {}

  /** Equal to {@link Arithmetic#floor}. */
  static Term floor(Term term) {
    Rational divisor = Rational.of(term.content().denominator());
    Term dividend = term.scale(divisor);
    return dividend.isIntegral() ? quotient(dividend, divisor) : Arithmetic.floor(term);
  }

  private static Term quotient(Term dividend, Rational divisor) {
    Term varying = dividend.withoutConstant();
    if (varying.leadingCoefficient().signum() < 0) {
      // For whole n, floor(n / d) = -floor((d - 1 - n) / d).
      return quotient(Term.of(divisor.subtract(Rational.ONE)).subtract(dividend), divisor).negate();
    }
    Rational shift = dividend.constantPart();
    Term remainder = Arithmetic.modulo(varying, Term.of(divisor));
    Formula carries = Comparisons.atMost(Term.of(divisor.subtract(shift.mod(divisor))), remainder);
    return Arithmetic.floor(varying.scale(divisor.reciprocal()))
        .add(Term.of(shift.divide(divisor).floor()))
        .add(Cases.indicator(carries));
  }
}
