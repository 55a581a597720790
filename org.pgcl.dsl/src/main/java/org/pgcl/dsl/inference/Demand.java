package org.pgcl.dsl.inference;

import java.util.List;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;

/**
 * What unknown coefficients must achieve: in all states that meet the premise, the gap is not
 * negative, or for an exact demand is 0. Both are over the symbols of some facts.
 */
record Demand(Formula premise, Term gap, boolean exact) {

  /** That {@code small <= large} wherever the facts hold. */
  static List<Demand> atMost(Facts facts, Quantity small, Quantity large) {
    Facts finite = facts.assume(large.infinite().not());
    Demand ordered = of(finite, large.finite().subtract(small.finite()), false);
    return small.infinite().isFalse()
        ? List.of(ordered)
        : List.of(ordered, of(finite.assume(small.infinite()), Term.of(-1), false));
  }

  static Demand equal(Facts facts, Term left, Term right) {
    return of(facts, left.subtract(right), true);
  }

  private static Demand of(Facts facts, Term gap, boolean exact) {
    Term lifted = facts.lift(gap);
    Formula premise =
        lifted.isConstant()
            ? facts.constraints()
            : facts.constraintsOn(lifted.variables(), Integer.MAX_VALUE);
    return new Demand(premise, lifted, exact);
  }

  /** The demand on a gap that has been made more concrete. */
  Formula isMetBy(Term value) {
    return exact ? Comparisons.zero(value) : Comparisons.nonNegative(value);
  }
}
