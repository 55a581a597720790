package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;

/** The cells of a template for one loop, each with the terms that it may weigh. */
final class Features {
  private final Cells cells;
  private final List<Term> multipliers = new ArrayList<>(List.of(Term.ONE));

  Features(
      Prover prover,
      LoopFacts loop,
      Set<Variable> variables,
      List<Formula> tests,
      List<Term> parameters) {
    this.cells = new Cells(prover, loop, variables, tests);
    // What geometric series and expected steps come to when a probability is a parameter.
    for (Term chance : parameters) {
      multipliers.addAll(
          List.of(
              chance,
              Arithmetic.reciprocal(chance),
              Arithmetic.divide(chance, Term.ONE.subtract(chance))));
    }
  }

  /** With {@code extra} among the features of every cell. */
  List<Template.Cell> cells(Shape shape, List<Term> extra) {
    List<Template.Cell> result = new ArrayList<>();
    for (Formula cell : cells.of(shape)) {
      Set<Term> features = new LinkedHashSet<>();
      for (Term monomial : monomials(cells.varyingIn(cell), shape.degree())) {
        multipliers.forEach(multiplier -> features.add(monomial.multiply(multiplier)));
      }
      features.addAll(extra);
      result.add(new Template.Cell(cell, List.copyOf(features)));
    }
    return result;
  }

  private static Set<Term> monomials(List<Variable> variables, int degree) {
    Set<Term> monomials = new LinkedHashSet<>(List.of(Term.ONE));
    for (int i = 0; i < degree; i++) {
      for (Term lower : List.copyOf(monomials)) {
        variables.forEach(variable -> monomials.add(lower.multiply(Term.of(variable))));
      }
    }
    return monomials;
  }
}
