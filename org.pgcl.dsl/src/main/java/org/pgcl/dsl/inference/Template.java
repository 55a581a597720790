package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;

/** A sum of given terms, each with an unknown coefficient. */
final class Template {
  private final List<Variable> unknowns = new ArrayList<>();
  private final Term term;

  Template(String stem, List<Term> features, Sort sort) {
    Term.Sum sum = new Term.Sum();
    for (Term feature : features.stream().distinct().toList()) {
      Variable unknown = Variable.symbol("?" + stem, unknowns.size(), sort);
      unknowns.add(unknown);
      sum.add(Term.of(unknown).multiply(feature));
    }
    this.term = sum.term();
  }

  List<Variable> unknowns() {
    return unknowns;
  }

  Term term() {
    return term;
  }
}
