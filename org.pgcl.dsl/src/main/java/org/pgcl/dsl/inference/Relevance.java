package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** Which variables and tests matter to the course of a loop. */
final class Relevance {
  private final Meaning meaning;
  private final LoopFacts loop;
  private final List<Expr> conditions = new ArrayList<>();

  Relevance(Meaning meaning, LoopFacts loop) {
    this.meaning = meaning;
    this.loop = loop;
    for (Statement statement : Statements.all(Statement.class, loop.loop().body())) {
      if (statement instanceof Statement.Conditional conditional) {
        conditions.add(conditional.guard());
      } else if (statement instanceof Statement.Choice choice) {
        choice.branches().forEach(branch -> conditions.add(branch.guard()));
      } else if (statement instanceof Statement.Loop inner) {
        conditions.add(inner.guard());
      }
    }
  }

  /** The comparisons and Boolean variables that the body tests. */
  List<Formula> tests() {
    Set<Formula> tests = new LinkedHashSet<>();
    conditions.forEach(condition -> tests.addAll(literals(meaning.formula(condition))));
    return List.copyOf(tests);
  }

  static List<Formula> literals(Node node) {
    List<Formula> literals = new ArrayList<>();
    for (Node part : node.descendants()) {
      if (part instanceof Formula formula
          && (formula.isComparison() || formula.kind() == Formula.Kind.VARIABLE)) {
        literals.add(formula);
      }
    }
    return literals;
  }

  /** The variables on which the number of rounds may depend. */
  SortedSet<Variable> steering() {
    SortedSet<Variable> found = new TreeSet<>(loop.guard().variables());
    conditions.forEach(condition -> found.addAll(meaning.formula(condition).variables()));
    return withSources(found);
  }

  /** These variables, and those whose values flow into them. */
  SortedSet<Variable> withSources(Set<Variable> variables) {
    SortedSet<Variable> found = new TreeSet<>(variables);
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Statement.Assignment assignment :
          Statements.all(Statement.Assignment.class, loop.loop())) {
        if (found.contains(assignment.target())) {
          for (Statement.Outcome outcome : assignment.outcomes()) {
            grew |= found.addAll(meaning.term(outcome.value()).variables());
          }
        }
      }
    }
    return found;
  }
}
