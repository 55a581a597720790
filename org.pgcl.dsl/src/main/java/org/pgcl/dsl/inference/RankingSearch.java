package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Piece;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.RankingRule;
import org.pgcl.dsl.rules.UpperEstimate;
import org.pgcl.dsl.solver.Answer;

/**
 * Looks for a ranking: first among multiples of a few natural shapes, then among piecewise linear
 * ones.
 */
final class RankingSearch {
  private static final int MOST_RATES = 8;
  private static final int MOST_ROUNDS = 40;
  private static final int MOST_UNKNOWNS = 100;
  private static final List<Shape> SHAPES =
      List.of(
          new Shape(Shape.Cut.NONE, 0, 1),
          new Shape(Shape.Cut.VALUES, 12, 1),
          new Shape(Shape.Cut.TESTS, 0, 1),
          new Shape(Shape.Cut.VALUES, 40, 1));

  private final LoopFacts loop;
  private final UpperEstimate estimate;
  private final Prover prover;
  private final Set<Term> tried = new HashSet<>();

  RankingSearch(LoopFacts loop, UpperEstimate estimate) {
    this.loop = loop;
    this.estimate = estimate;
    this.prover = estimate.proof().prover().quick();
  }

  Optional<Term> find() {
    try {
      return search();
    } catch (LimitExceeded ofAGuess) {
      return Optional.empty();
    }
  }

  private Optional<Term> search() {
    List<Term> shapes = new ArrayList<>(List.of(Term.ONE));
    shapes.addAll(Slacks.of(loop));
    List<Term> sides = Slacks.ofConjuncts(loop);
    if (sides.size() == 2) {
      // The time that a fair walk takes to leave an interval.
      shapes.add(sides.get(0).multiply(sides.get(1)));
    }
    for (Term shape : shapes) {
      Optional<Term> ranking = scaled(shape);
      if (ranking.isPresent()) {
        return ranking;
      }
    }
    return SHAPES.stream().map(this::fitted).flatMap(Optional::stream).findFirst();
  }

  private Quantity afterRound(Term ranking) {
    return estimate.before(
        loop.loop().body(), RankingRule.whileRunning(loop, Quantity.of(ranking)));
  }

  /**
   * The shape divided by the least rate at which it falls. Rates may depend on what the loop leaves
   * alone; for the shape 1 they are the chances to exit.
   */
  private Optional<Term> scaled(Term shape) {
    Quantity next = afterRound(shape);
    if (!next.infinite().isFalse()) {
      return Optional.empty();
    }
    Term fall = shape.subtract(next.finite());
    List<Term> rates = new ArrayList<>();
    Formula enough = Formula.FALSE;
    while (rates.size() < MOST_RATES) {
      Answer answer = prover.prove(loop.inside(), enough);
      if (answer.isProved()) {
        return Optional.of(
            rates.isEmpty()
                ? shape
                : Arithmetic.divide(shape, Cases.extremum(Atom.Kind.MIN, rates)));
      }
      if (!(answer instanceof Answer.Counterexample found)
          || found.state().value(fall).signum() <= 0) {
        break;
      }
      Term rate = rateAt(fall, found.state());
      if (rates.contains(rate)) {
        break;
      }
      rates.add(rate);
      Term least = Cases.extremum(Atom.Kind.MIN, rates);
      enough = Comparisons.positive(least).and(Comparisons.atMost(least, fall));
    }
    return Optional.empty();
  }

  private Term rateAt(Term fall, Valuation state) {
    Term piece = new Piece(state).apply(fall);
    if (!piece.mentionsAny(loop.assigned())) {
      return piece;
    }
    Map<Variable, Term> fixed = new HashMap<>();
    for (Variable variable : piece.variables()) {
      if (loop.assigned().contains(variable) || loop.guard().variables().contains(variable)) {
        fixed.put(variable, Term.of(state.value(variable)));
      }
    }
    return new Substitution(fixed).apply(piece);
  }

  private Optional<Term> fitted(Shape shape) {
    Set<Variable> inner = new TreeSet<>();
    Statements.outsideLoops(Statement.Loop.class, loop.loop().body())
        .forEach(nested -> inner.addAll(Statements.assigned(nested)));
    if (loop.guard().mentionsAny(inner)) {
      return Optional.empty();
    }
    Relevance relevance =
        new Relevance(estimate.proof().meaning(), loop, estimate.semantics().guards());
    Set<Variable> variables = relevance.steering();
    variables.retainAll(new LiveVariables(estimate.proof().program()).atHead(loop.loop()));
    variables.removeAll(inner);
    Features features =
        new Features(prover, loop, variables, relevance.tests(), relevance.parameters());
    Template template = new Template("rank", features.cells(shape, List.of()));
    if (template.unknowns().size() > MOST_UNKNOWNS || !tried.add(template.term())) {
      return Optional.empty();
    }
    Quantity ranking = Quantity.of(template.term());
    List<Demand> demands =
        new ArrayList<>(Demand.atMost(loop.inside(), Quantity.of(Term.ONE), ranking));
    demands.addAll(
        Demand.atMost(
            loop.inside(), afterRound(template.term()).add(Quantity.of(Term.ONE)), ranking));
    Allowance allowance =
        Allowance.of(prover.solver().millisLeft() / 4, () -> false).withRounds(MOST_ROUNDS);
    return new CoefficientSearch(prover.solver(), template.unknowns(), demands, allowance)
        .solve()
        .map(values -> template.instantiate(values, loop.inside(), prover));
  }
}
