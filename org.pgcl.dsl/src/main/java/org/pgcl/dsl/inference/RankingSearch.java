package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.pgcl.dsl.logic.Piece;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Sort;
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
 * Looks for a ranking: first among multiples of a few natural shapes, then among all linear ones.
 */
final class RankingSearch {
  private static final int MOST_RATES = 8;
  private static final int MOST_ROUNDS = 60;

  private final LoopFacts loop;
  private final UpperEstimate estimate;
  private final Prover prover;

  RankingSearch(LoopFacts loop, UpperEstimate estimate) {
    this.loop = loop;
    this.estimate = estimate;
    this.prover = estimate.proof().prover().quick();
  }

  Optional<Term> find() {
    List<Term> shapes = new ArrayList<>(List.of(Term.ONE));
    shapes.addAll(Slacks.of(loop));
    for (Term shape : shapes) {
      Optional<Term> ranking = scaled(shape);
      if (ranking.isPresent()) {
        return ranking;
      }
    }
    return linear(false).or(() -> linear(true));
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

  /**
   * A linear ranking; with {@code tests}, also over the tests in the body, for loops with phases.
   */
  private Optional<Term> linear(boolean tests) {
    Set<Variable> inner = new TreeSet<>();
    Statements.outsideLoops(Statement.Loop.class, loop.loop().body())
        .forEach(nested -> inner.addAll(Statements.assigned(nested)));
    if (loop.guard().mentionsAny(inner)) {
      return Optional.empty();
    }
    List<Term> features = new ArrayList<>(List.of(Term.ONE));
    Relevance relevance = new Relevance(estimate.proof().meaning(), loop);
    relevance.steering().forEach(variable -> features.add(Term.of(variable)));
    if (tests) {
      if (relevance.tests().isEmpty()) {
        return Optional.empty();
      }
      for (Formula test : relevance.tests()) {
        features.add(Cases.indicator(test));
        if (test.isComparison()) {
          features.add(Cases.when(test, test.term()));
        }
      }
    }
    features.removeIf(feature -> feature.mentionsAny(inner));
    Template template = new Template("rank", features, Sort.INT);
    Quantity next = afterRound(template.term()).add(Quantity.of(Term.ONE));
    Formula ranks =
        Comparisons.nonNegative(template.term()).and(next.atMost(Quantity.of(template.term())));
    return new CoefficientSearch(
            prover, template.unknowns(), List.of(new Demand(loop.inside(), ranks)))
        .solve(MOST_ROUNDS)
        .map(values -> values.asSubstitution().apply(template.term()));
  }
}
