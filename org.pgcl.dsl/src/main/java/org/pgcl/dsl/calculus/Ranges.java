package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Declaration;

/** The declared ranges, with one formula for each end, since one may last when the other fails. */
final class Ranges {
  private final Map<Variable, List<Formula>> ends = new HashMap<>();

  Ranges(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      Term value = Term.of(declaration.variable());
      List<Formula> own = new ArrayList<>();
      if (declaration.low() != null) {
        own.add(ordered(Term.of(declaration.low().value()), value, declaration.low()));
      }
      if (declaration.high() != null) {
        own.add(ordered(value, Term.of(declaration.high().value()), declaration.high()));
      }
      own.removeIf(Formula::isTrue);
      ends.put(declaration.variable(), own);
    }
  }

  private static Formula ordered(Term low, Term high, Declaration.End end) {
    return end.isOpen() ? Comparisons.less(low, high) : Comparisons.atMost(low, high);
  }

  List<Formula> of(Variable variable) {
    return ends.getOrDefault(variable, List.of());
  }

  List<Formula> of(Collection<Variable> variables) {
    return variables.stream().flatMap(variable -> of(variable).stream()).toList();
  }
}
