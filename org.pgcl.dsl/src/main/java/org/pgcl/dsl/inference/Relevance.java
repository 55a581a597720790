package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** Which variables, tests and probabilities matter to the course of a loop. */
final class Relevance {
  private final Meaning meaning;
  private final LoopFacts loop;

  private final List<Formula> conditions = new ArrayList<>();
  private final Set<Term> probabilities = new LinkedHashSet<>();
  private final Set<Variable> priced = new TreeSet<>();

  Relevance(Meaning meaning, LoopFacts loop, Guards guards) {
    this.meaning = meaning;
    this.loop = loop;

    for (Statement statement : Statements.all(Statement.class, loop.loop().body())) {
      if (statement instanceof Statement.Conditional conditional) {
        conditions.add(meaning.formula(conditional.guard()));
      } else if (statement instanceof Statement.Choice choice) {
        conditions.addAll(guards.of(choice));
      } else if (statement instanceof Statement.Loop inner) {
        conditions.add(meaning.formula(inner.guard()));
      } else if (statement instanceof Statement.Flip flip) {
        probabilities.add(meaning.term(flip.probability()));
      } else if (statement instanceof Statement.Assignment assignment) {
        assignment
            .outcomes()
            .forEach(outcome -> probabilities.add(meaning.term(outcome.probability())));
      } else if (statement instanceof Statement.Tick tick) {
        priced.addAll(meaning.term(tick.amount()).variables());
      }
    }
    probabilities.removeIf(Term::isConstant);
  }

  /** The comparisons and Boolean variables that the body tests. */
  List<Formula> tests() {
    return conditions.stream()
        .flatMap(condition -> literals(condition).stream())
        .distinct()
        .toList();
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

  /** The probabilities that are no numbers, but stay the same while the loop runs. */
  List<Term> parameters() {
    return probabilities.stream().filter(chance -> !chance.mentionsAny(loop.assigned())).toList();
  }

  /** The variables that ticks read. */
  Set<Variable> priced() {
    return priced;
  }

  /** The variables on which the number of rounds may depend, other than through parameters. */
  SortedSet<Variable> steering() {
    SortedSet<Variable> found = new TreeSet<>(loop.guard().variables());
    conditions.forEach(condition -> found.addAll(condition.variables()));
    probabilities.stream()
        .filter(p -> p.mentionsAny(loop.assigned()))
        .forEach(p -> found.addAll(p.variables()));
    return withSources(found);
  }

  /** These variables, and those whose values flow into them. */
  SortedSet<Variable> withSources(Set<Variable> variables) {
    SortedSet<Variable> found = new TreeSet<>(variables);
    boolean grew = true;
    while (grew) {
      grew = found.addAll(readFor(found));
    }
    return found;
  }

  /** The variables that the loop's assignments to these read. */
  SortedSet<Variable> readFor(Set<Variable> targets) {
    SortedSet<Variable> read = new TreeSet<>();
    for (Statement.Assignment assignment :
        Statements.all(Statement.Assignment.class, loop.loop())) {
      if (targets.contains(assignment.target())) {
        assignment
            .outcomes()
            .forEach(outcome -> read.addAll(meaning.term(outcome.value()).variables()));
      }
    }
    return read;
  }
}
