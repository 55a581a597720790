package org.pgcl.dsl.synthesis;

import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Operator;

/** A comparison with 0, laid out on two sides so that nothing needs to be subtracted. */
record Relation(Term left, Operator operator, Term right) {

  static Relation of(Formula comparison, boolean negated, Set<Variable> parameters) {
    Term term = comparison.term();
    if (comparison.kind() == Formula.Kind.ZERO) {
      return arrange(term, negated ? Operator.UNEQUAL : Operator.EQUAL, parameters);
    }
    Term next = term.add(Term.ONE);
    boolean bothSidesVary = hasSign(term, 1) && hasSign(term, -1);
    boolean readsBetter =
        bothSidesVary
            ? next.constantPart().signum() <= 0
            : next.constantPart().isZero() || (negated && !term.constantPart().isZero());
    if (term.isIntegral() && readsBetter) {
      return arrange(next, negated ? Operator.AT_MOST : Operator.GREATER, parameters);
    }
    return arrange(term, negated ? Operator.LESS : Operator.AT_LEAST, parameters);
  }

  private static boolean hasSign(Term term, int sign) {
    return term.withoutConstant().summands().values().stream().anyMatch(c -> c.signum() == sign);
  }

  /**
   * The same summand goes to the left whatever the operator, so that opposite guards look alike.
   */
  private static Relation arrange(Term term, Operator operator, Set<Variable> parameters) {
    Term varying = term.withoutConstant();
    Monomial subject =
        Collections.min(
            varying.summands().keySet(),
            Comparator.comparing((Monomial m) -> parameters.containsAll(Term.of(m).variables()))
                .thenComparing(m -> m.degree() > 1 ? -m.degree() : 0));
    boolean mirrored = term.coefficient(subject).signum() < 0;
    Term signed = mirrored ? term.negate() : term;
    boolean oneSided = !hasSign(signed, -1);
    Term left =
        signed.filter(m -> signed.coefficient(m).signum() > 0 && (m.degree() > 0 || !oneSided));
    return new Relation(left, mirrored ? mirror(operator) : operator, left.subtract(signed));
  }

  private static Operator mirror(Operator operator) {
    return switch (operator) {
      case LESS -> Operator.GREATER;
      case GREATER -> Operator.LESS;
      case AT_MOST -> Operator.AT_LEAST;
      case AT_LEAST -> Operator.AT_MOST;
      default -> operator;
    };
  }
}
