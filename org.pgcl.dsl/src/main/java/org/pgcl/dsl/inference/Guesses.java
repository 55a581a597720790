package org.pgcl.dsl.inference;

import com.google.common.collect.FluentIterable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.Hints;
import org.pgcl.dsl.rules.RankingRule;
import org.pgcl.dsl.rules.UpperEstimate;
import org.pgcl.dsl.solver.Answer;

/** The guesses behind termination and side conditions, for one program. */
public final class Guesses implements Hints {
  /** A side condition needs only some finite bound, so a lavish one saves a search. */
  private static final Term LAVISH = Term.of(1L << 24);

  private record Question(Formula guard, Semantics semantics) {}

  private final IdentityHashMap<Statement.Loop, Map<Question, Optional<Term>>> rankings =
      new IdentityHashMap<>();

  @Override
  public Optional<Term> ranking(LoopFacts loop, UpperEstimate estimate) {
    return rankings
        .computeIfAbsent(loop.loop(), key -> new HashMap<>())
        .computeIfAbsent(
            new Question(loop.guard(), estimate.semantics()),
            key -> new RankingSearch(loop, estimate).find());
  }

  private Optional<Term> anyRanking(LoopFacts loop, UpperEstimate estimate) {
    Expr written = loop.loop().annotations().ranking();
    return written != null
        ? Optional.of(estimate.proof().meaning().term(written))
        : ranking(loop, UpperEstimate.ofValue(estimate.proof(), estimate.semantics()));
  }

  @Override
  public List<Term> variants(LoopFacts loop) {
    List<Term> variants = new ArrayList<>(Slacks.of(loop));
    loop.assigned().stream()
        .filter(v -> v.sort() == Sort.NAT)
        .limit(3)
        .forEach(v -> variants.add(Term.of(v).add(Term.ONE)));
    return variants;
  }

  /** Roughly the invariant times the number of rounds in which it is not 0. */
  @Override
  public Iterable<Term> remainderBounds(
      LoopFacts loop, Quantity invariant, UpperEstimate estimate) {
    Term value = invariant.finite();
    Formula hopeful = invariant.isZero().not();
    Iterable<Term> byRounds =
        () -> {
          List<Term> bounds = new ArrayList<>();
          Optional<Term> ranking =
              anyRanking(loop, estimate).or(() -> anyRanking(loop.whileAlso(hopeful), estimate));
          for (Term rounds : ranking.map(List::of).orElseGet(() -> Slacks.of(loop))) {
            bounds.add(Cases.when(hopeful, LAVISH.multiply(rounds)));
            bounds.add(value.multiply(rounds));
            bounds.add(Cases.when(hopeful, LAVISH.multiply(value.add(Term.ONE)).multiply(rounds)));
            bounds.add(LAVISH.multiply(value.add(LAVISH.multiply(rounds))).multiply(rounds));
          }
          return bounds.iterator();
        };
    return FluentIterable.of(LAVISH.multiply(value)).append(byRounds);
  }

  @Override
  public Iterable<Quantity> superinvariants(LoopFacts loop, Quantity post, UpperEstimate estimate) {
    List<Quantity> plain = new ArrayList<>();
    if (!estimate.countsRounds()) {
      plain.add(post);
      Rational top = post.finite().interval().high();
      if (top != null) {
        plain.add(Quantity.ite(loop.guard(), Quantity.of(Term.of(top)), post));
      }
    }
    Iterable<Quantity> drifting = () -> allowingForDrift(loop, post, estimate).iterator();
    return FluentIterable.from(plain).append(drifting);
  }

  /** The post, or a linear bound on it, plus what the remaining rounds may add. */
  private List<Quantity> allowingForDrift(LoopFacts loop, Quantity post, UpperEstimate estimate) {
    Optional<Term> ranking = anyRanking(loop, estimate);
    if (ranking.isEmpty()) {
      return List.of();
    }
    Term rounds = ranking.get();
    Relevance relevance =
        new Relevance(estimate.proof().meaning(), loop, estimate.semantics().guards());
    Set<Variable> sources = relevance.withSources(post.finite().variables());
    Set<Variable> steps = relevance.readFor(sources);
    steps.removeAll(loop.assigned());

    List<Term> drifts = new ArrayList<>(greatestDrift(loop, post, estimate).stream().toList());
    drifts.addAll(List.of(LAVISH, LAVISH.multiply(size(steps))));
    List<Quantity> guesses = new ArrayList<>();
    for (Term drift : drifts) {
      guesses.add(post.add(RankingRule.whileRunning(loop, Quantity.of(drift.multiply(rounds)))));
    }
    Term reach = size(sources).add(LAVISH.multiply(rounds));
    guesses.add(Quantity.ite(loop.guard(), Quantity.of(LAVISH.multiply(reach)), post));
    if (estimate.countsRounds()) {
      Set<Variable> all = new TreeSet<>(sources);
      all.addAll(relevance.steering());
      Term each = size(all).add(LAVISH.multiply(rounds));
      Term total = LAVISH.multiply(LAVISH).multiply(rounds.add(Term.ONE)).multiply(each);
      guesses.add(Quantity.ite(loop.guard(), Quantity.of(total), post));
    }
    return guesses.stream().distinct().toList();
  }

  /** The most that one round adds to the post, if a few counterexamples settle it. */
  private static Optional<Term> greatestDrift(
      LoopFacts loop, Quantity post, UpperEstimate estimate) {
    Term drift = estimate.before(loop.loop().body(), post).finite().subtract(post.finite());
    Term most = Term.ZERO;
    for (int round = 0; round < 4; round++) {
      Answer answer =
          estimate.proof().prover().quick().prove(loop.inside(), Comparisons.atMost(drift, most));
      if (!(answer instanceof Answer.Counterexample found)) {
        return Optional.of(most.add(estimate.countsRounds() ? Term.ONE : Term.ZERO));
      }
      most = Term.of(found.state().value(drift));
    }
    return Optional.empty();
  }

  private static Term size(Set<Variable> variables) {
    return variables.stream().map(v -> Cases.abs(Term.of(v))).reduce(Term.ONE, Term::add);
  }
}
