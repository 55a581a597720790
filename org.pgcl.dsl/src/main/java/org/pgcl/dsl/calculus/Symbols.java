package org.pgcl.dsl.calculus;

import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;

/** A supply of symbols for the values that variables take along the way. */
final class Symbols {
  private int count;

  Term next(Variable variable) {
    return Term.of(Variable.symbol(variable.name(), ++count, variable.sort()));
  }
}
