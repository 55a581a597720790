package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.solver.Answer;
import org.pgcl.dsl.solver.Effort;

/** Varied states that fit the recent facts, from a seeded random walk that starts at a model. */
final class RandomStates {
  private static final int STEPS = 600;
  private static final int MOST = 160;

  /** Several are squares, halves or complements of others, so that ties do turn up. */
  private static final List<Rational> FRACTIONS =
      List.of("1/2", "1/4", "1/3", "1/9", "2/3", "4/9", "3/4", "3/5", "1/16", "9/16", "3/2", "5/2")
          .stream()
          .map(Rational::parse)
          .toList();

  private RandomStates() {}

  static List<Valuation> of(Facts facts, Formula subject, Prover prover) {
    Set<Variable> symbols = new LinkedHashSet<>(facts.symbolsOf(subject));
    Formula constraints = facts.constraintsOn(symbols, Prover.RECENT_FACTS);
    if (!(prover.solver().prove(constraints.not(), Effort.QUICK)
        instanceof Answer.Counterexample start)) {
      return List.of();
    }
    symbols.addAll(constraints.variables());
    List<Variable> free = List.copyOf(symbols);
    List<Valuation> samples = new ArrayList<>();
    Set<List<Rational>> seen = new HashSet<>();
    Random random = new Random(1);
    Map<Variable, Rational> current = start.state().asMap();
    for (int step = 0; step < STEPS && samples.size() < MOST; step++) {
      Map<Variable, Rational> next = new TreeMap<>(current);
      for (int changes = free.isEmpty() ? 0 : 1 + random.nextInt(3); changes > 0; changes--) {
        Variable symbol = free.get(random.nextInt(free.size()));
        next.put(symbol, draw(symbol.sort(), next.getOrDefault(symbol, Rational.ZERO), random));
      }
      Valuation model = new Valuation(next);
      if (fits(model, constraints)) {
        current = next;
        Valuation state = facts.state(model);
        if (seen.add(subject.variables().stream().map(state::value).toList())) {
          samples.add(state);
        }
      }
    }
    return samples;
  }

  private static boolean fits(Valuation model, Formula constraints) {
    try {
      return model.holds(constraints);
    } catch (LimitExceeded hugePower) {
      return false;
    }
  }

  private static Rational draw(Sort sort, Rational current, Random random) {
    if (sort == Sort.BOOL) {
      return Rational.of(random.nextInt(2));
    }
    if (sort == Sort.REAL && random.nextInt(4) > 0) {
      return FRACTIONS.get(random.nextInt(FRACTIONS.size()));
    }
    Rational value =
        random.nextInt(4) == 0
            ? current.add(Rational.of(random.nextInt(5) - 2))
            : Rational.of(random.nextInt(sort == Sort.NAT ? 9 : 12) - (sort == Sort.NAT ? 0 : 3));
    return sort == Sort.NAT ? value.abs() : value;
  }
}
