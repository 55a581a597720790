package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.solver.Answer;

/** Cuts the states in which a loop runs into the cells that a shape asks for. */
final class Cells {
  private static final int MOST_CELLS = 140;
  private static final int MOST_TESTS = 6;
  private static final int FEW_VALUES = 12;

  private final Prover prover;
  private final LoopFacts loop;
  private final Facts inside;
  private final List<Variable> variables;
  private final List<Formula> tests;
  private final Map<Formula, Answer> samples = new HashMap<>();

  /** For the variables and tests that matter. */
  Cells(Prover prover, LoopFacts loop, Collection<Variable> variables, List<Formula> tests) {
    this.prover = prover;
    this.loop = loop;
    this.inside = loop.inside();
    this.variables = List.copyOf(variables);
    this.tests = tests;
  }

  List<Formula> of(Shape shape) {
    List<List<Formula>> cuts = new ArrayList<>();
    switch (shape.cut()) {
      case LEAN, NONE -> cuts.clear();
      case TESTS -> {
        cuts.addAll(byValues(2));
        tests.stream()
            .filter(this::isOpen)
            .limit(MOST_TESTS)
            .forEach(test -> cuts.add(List.of(test, test.not())));
      }
      case VALUES -> cuts.addAll(byValues(shape.size()));
      case RESIDUES -> {
        distances().stream()
            .limit(1)
            .forEach(
                d ->
                    cuts.add(
                        values(
                            Arithmetic.modulo(d, Term.of(shape.size())),
                            Rational.ZERO,
                            shape.size())));
        cuts.addAll(byValues(FEW_VALUES));
      }
      case EDGES -> {
        distances().forEach(distance -> cuts.add(values(distance, Rational.ONE, shape.size())));
        cuts.addAll(byValues(FEW_VALUES));
      }
      case COUNTS ->
          counter().ifPresent(v -> cuts.add(values(Term.of(v), Rational.ZERO, shape.size())));
    }
    List<Formula> cells = List.of(Formula.TRUE);
    for (List<Formula> cut : cuts) {
      List<Formula> finer = refine(cells, cut);
      cells = finer.size() <= MOST_CELLS ? finer : cells;
    }
    return cells;
  }

  private boolean isOpen(Formula test) {
    return variables.containsAll(test.variables())
        && !prover.knows(inside, test)
        && !prover.excludes(inside, test);
  }

  private List<Formula> refine(List<Formula> cells, List<Formula> cut) {
    List<Formula> finer = new ArrayList<>();
    for (int i = 0; i < cells.size() && finer.size() <= MOST_CELLS; i++) {
      Formula cell = cells.get(i);
      List<Formula> parts =
          cut.stream().map(cell::and).filter(part -> !prover.excludes(inside, part)).toList();
      finer.addAll(parts.size() == 1 ? List.of(cell) : parts);
    }
    return finer;
  }

  /** One cell for each of {@code count} values from {@code first} on, and one for all others. */
  private static List<Formula> values(Term term, Rational first, int count) {
    List<Formula> cut = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      cut.add(Comparisons.equal(term, Term.of(first.add(Rational.of(i)))));
    }
    cut.add(Comparisons.atMost(Term.of(first.add(Rational.of(count))), term));
    cut.add(Comparisons.less(term, Term.of(first)));
    return cut;
  }

  private List<Term> distances() {
    return Slacks.ofConjuncts(loop).stream()
        .filter(
            slack ->
                slack.isIntegral()
                    && !prover.knows(inside, Comparisons.atMost(slack, Term.of(FEW_VALUES))))
        .toList();
  }

  /**
   * The changing integer whose first values are most likely to differ: one that is reset, if any.
   */
  private Optional<Variable> counter() {
    Set<Variable> reset = new HashSet<>();
    for (Statement.Assignment assignment :
        Statements.all(Statement.Assignment.class, loop.loop())) {
      if (assignment.outcomes().stream()
          .allMatch(outcome -> Evaluator.constant(outcome.value()).isPresent())) {
        reset.add(assignment.target());
      }
    }
    return variables.stream()
        .filter(
            v -> v.sort().isIntegral() && loop.assigned().contains(v) && byValues(v, 2).isEmpty())
        .min(Comparator.comparing(variable -> !reset.contains(variable)));
  }

  private List<List<Formula>> byValues(int most) {
    return variables.stream()
        .flatMap(v -> byValues(v, most).stream())
        .sorted(Comparator.comparing(List::size))
        .toList();
  }

  /** The cut by a variable's values, if it has at most this many. */
  private Optional<List<Formula>> byValues(Variable variable, int most) {
    Term term = Term.of(variable);
    Rational seen = variable.sort() == Sort.REAL ? null : someValue(variable, Formula.TRUE);
    if (seen == null
        || !prover.knows(
            inside, Comparisons.less(Cases.abs(term.subtract(Term.of(seen))), Term.of(most)))) {
      return Optional.empty();
    }
    List<Formula> cut = new ArrayList<>();
    for (int offset = 1 - most; offset < most; offset++) {
      Formula cell = Comparisons.equal(term, Term.of(seen.add(Rational.of(offset))));
      if (!prover.excludes(inside, cell)) {
        cut.add(cell);
      }
    }
    return cut.size() <= most ? Optional.of(cut) : Optional.empty();
  }

  /** The variables that do not have one and the same value all over the cell. */
  List<Variable> varyingIn(Formula cell) {
    List<Variable> varying = new ArrayList<>();
    for (Variable variable : variables) {
      Rational seen = someValue(variable, cell);
      if (seen == null
          || !prover.knows(
              inside, cell.implies(Comparisons.equal(Term.of(variable), Term.of(seen))))) {
        varying.add(variable);
      }
    }
    return varying;
  }

  private @Nullable Rational someValue(Variable variable, Formula cell) {
    return samples.computeIfAbsent(cell, key -> prover.prove(inside, key.not()))
            instanceof Answer.Counterexample found
        ? found.state().value(variable)
        : null;
  }
}
