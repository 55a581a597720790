package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;

/** A term with unknown coefficients: in each cell of a partition, a weighted sum of features. */
final class Template {
  /** A set of states, and the terms that may vary in it. */
  record Cell(Formula condition, List<Term> features) {}

  private final List<Variable> unknowns = new ArrayList<>();
  private final Map<Formula, Term> pieces = new LinkedHashMap<>();
  private final Term term;

  Template(String stem, List<Cell> cells) {
    for (Cell cell : cells) {
      Term.Sum weighted = new Term.Sum();
      for (Term feature : cell.features()) {
        Variable unknown = Variable.symbol("?" + stem, unknowns.size(), Sort.REAL);
        unknowns.add(unknown);
        weighted.add(Term.of(unknown).multiply(feature));
      }
      pieces.put(cell.condition(), weighted.term());
    }
    Term.Sum sum = new Term.Sum();
    pieces.forEach((cell, piece) -> sum.add(Cases.when(cell, piece)));
    this.term = sum.term();
  }

  List<Variable> unknowns() {
    return unknowns;
  }

  Term term() {
    return term;
  }

  /** The term for these coefficients, with the cells joined that one piece can serve. */
  Term instantiate(Valuation coefficients, Facts facts, Prover prover) {
    Substitution values = coefficients.asSubstitution();
    List<Map.Entry<Formula, Term>> cells = new ArrayList<>();
    pieces.forEach((cell, piece) -> cells.add(Map.entry(cell, values.apply(piece))));
    cells.sort(Comparator.comparing(cell -> cell.getValue().isConstant()));
    Map<Term, List<Formula>> served = new LinkedHashMap<>();
    for (Map.Entry<Formula, Term> cell : cells) {
      Term piece =
          served.keySet().stream()
              .filter(other -> !other.isConstant())
              .filter(
                  other ->
                      prover.knows(
                          facts, cell.getKey().implies(Comparisons.equal(other, cell.getValue()))))
              .findFirst()
              .orElse(cell.getValue());
      served.computeIfAbsent(piece, key -> new ArrayList<>()).add(cell.getKey());
    }
    Term.Sum sum = new Term.Sum();
    served.forEach(
        (piece, where) ->
            sum.add(Cases.when(served.size() == 1 ? Formula.TRUE : Formula.any(where), piece)));
    return sum.term();
  }
}
