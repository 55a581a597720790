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
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.Hints;
import org.pgcl.dsl.rules.RankingRule;
import org.pgcl.dsl.rules.UpperEstimate;

/** The guesses behind termination and side conditions, for one program. */
public final class Guesses implements Hints {
  /** A side condition needs only some finite bound, so a lavish one saves a search. */
  private static final Term LAVISH = Term.of(1L << 24);

  private final IdentityHashMap<Statement.Loop, Map<Semantics, Optional<Term>>> rankings =
      new IdentityHashMap<>();

  @Override
  public Optional<Term> ranking(LoopFacts loop, UpperEstimate estimate) {
    Map<Semantics, Optional<Term>> known =
        rankings.computeIfAbsent(loop.loop(), key -> new HashMap<>());
    return known.computeIfAbsent(
        estimate.semantics(), key -> new RankingSearch(loop, estimate).find());
  }

  @Override
  public List<Term> variants(LoopFacts loop) {
    return Slacks.of(loop);
  }

  @Override
  public Iterable<Quantity> superinvariants(LoopFacts loop, Quantity post, UpperEstimate estimate) {
    List<Quantity> unchanged = estimate.countsRounds() ? List.of() : List.of(post);
    Iterable<Quantity> drifting = () -> allowingForDrift(loop, post, estimate).iterator();
    return FluentIterable.from(unchanged).append(drifting);
  }

  /** The post, or a linear bound on it, plus what the remaining rounds may add. */
  private List<Quantity> allowingForDrift(LoopFacts loop, Quantity post, UpperEstimate estimate) {
    Expr written = loop.loop().annotations().ranking();
    Optional<Term> ranking =
        written != null
            ? Optional.of(estimate.proof().meaning().term(written))
            : ranking(loop, UpperEstimate.ofValue(estimate.proof(), estimate.semantics()));
    if (ranking.isEmpty()) {
      return List.of();
    }
    Term rounds = ranking.get();
    Relevance relevance = new Relevance(estimate.proof().meaning(), loop);
    Set<Variable> sources = relevance.withSources(post.finite().variables());
    Set<Variable> steps = new TreeSet<>(sources);
    steps.removeAll(loop.assigned());
    steps.retainAll(estimate.proof().program().variables());
    List<Quantity> guesses = new ArrayList<>();
    for (Term perRound : List.of(LAVISH, LAVISH.multiply(size(steps)))) {
      guesses.add(post.add(RankingRule.whileRunning(loop, Quantity.of(perRound.multiply(rounds)))));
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

  private static Term size(Set<Variable> variables) {
    return variables.stream().map(v -> Cases.abs(Term.of(v))).reduce(Term.ONE, Term::add);
  }
}
