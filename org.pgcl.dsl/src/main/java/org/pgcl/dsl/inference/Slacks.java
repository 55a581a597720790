package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Term;

/** Measures of how far a loop's guard is from failing; each is positive while it holds. */
final class Slacks {
  private Slacks() {}

  /** One for each conjunct of the guard, and their sum. */
  static List<Term> of(LoopFacts loop) {
    List<Term> slacks = new ArrayList<>(ofConjuncts(loop));
    if (slacks.size() > 1) {
      slacks.add(slacks.stream().reduce(Term.ZERO, Term::add));
    }
    slacks.removeIf(Term::isConstant);
    return slacks;
  }

  static List<Term> ofConjuncts(LoopFacts loop) {
    return loop.guard().conjuncts().stream()
        .filter(conjunct -> conjunct.mentionsAny(loop.assigned()))
        .map(Slacks::of)
        .filter(slack -> !slack.isConstant())
        .distinct()
        .toList();
  }

  private static Term of(Formula condition) {
    if (condition.kind() == Formula.Kind.NON_NEGATIVE) {
      return condition.term().add(Term.ONE);
    }
    if (condition.kind() == Formula.Kind.AND) {
      return condition.conjuncts().stream().map(Slacks::of).reduce(Term.ZERO, Term::add);
    }
    Formula negated = condition.not();
    return switch (negated.kind()) {
      case NON_NEGATIVE ->
          negated.term().negate().add(negated.term().isIntegral() ? Term.ZERO : Term.ONE);
      case ZERO -> Cases.abs(negated.term());
      case AND ->
          condition.disjuncts().stream()
              .map(disjunct -> Cases.when(disjunct, of(disjunct)))
              .reduce(Term.ZERO, Term::add);
      default -> Term.ONE;
    };
  }
}
