package org.pgcl.dsl.inference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.Pick;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.solver.Answer;
import org.pgcl.dsl.solver.Effort;
import org.pgcl.dsl.solver.Solver;

/**
 * Counterexample-guided search for unknown coefficients: fit them to the states seen so far, look
 * for states in which they fail, and repeat.
 */
final class CoefficientSearch {
  /** After this many rounds, a state must be met with room to spare, or near misses never end. */
  private static final int ROUNDS_WITHOUT_MARGIN = 10;

  private static final List<Rational> MARGINS =
      List.of(Rational.ONE, Rational.of(1, 32), Rational.ZERO);

  private static final int RESTARTS = 3;
  private static final int BISECTIONS = 12;

  /** A demand at one state, with the amount by which a candidate missed it there. */
  private record Lesson(Demand demand, Term gap, Rational margin) {}

  private final Solver solver;
  private final List<Variable> unknowns;
  private final List<Demand> demands;
  private final Allowance allowance;
  private final Map<Term, Lesson> lessons = new LinkedHashMap<>();
  private final Map<Demand, Deque<Valuation>> visited = new HashMap<>();
  private final Random random = new Random(1);
  private int margin;
  private int round;

  CoefficientSearch(
      Solver solver, List<Variable> unknowns, List<Demand> demands, Allowance allowance) {
    this.solver = solver;
    this.unknowns = unknowns;
    this.demands = demands;
    this.allowance = allowance;
  }

  Optional<Valuation> solve() {
    return solve(Formula.TRUE).map(this::rounded);
  }

  /** A solution for which the objective, a term over the unknowns that is not negative, is good. */
  Optional<Valuation> optimize(Term objective, Pick pick) {
    Optional<Valuation> best = solve(Formula.TRUE);
    Rational hopeless = pick == Pick.LEAST ? Rational.ZERO : null;
    for (int step = 0; step < BISECTIONS && best.isPresent(); step++) {
      Rational reached = best.get().value(objective);
      Rational target =
          hopeless == null
              ? reached.add(reached).add(Rational.ONE)
              : reached.add(hopeless).multiply(Rational.of(1, 2));
      margin = 0;
      round = 0;
      Optional<Valuation> better =
          solve(pick.prefers(Quantity.of(objective), Quantity.of(Term.of(target))));
      hopeless = better.isEmpty() ? target : hopeless;
      best = better.isEmpty() ? best : better;
    }
    return best;
  }

  private Optional<Valuation> solve(Formula extra) {
    for (Optional<Valuation> candidate = fit(extra);
        candidate.isPresent();
        candidate = fit(extra)) {
      int known = lessons.size();
      Substitution values = candidate.get().asSubstitution();
      demands.forEach(demand -> revisit(demand, values.apply(demand.gap())));
      boolean holds = lessons.size() == known;
      for (Demand demand : holds ? demands : List.<Demand>of()) {
        holds &= challenge(demand, values.apply(demand.gap()));
      }
      if (holds) {
        return candidate;
      }
      if (lessons.size() == known || !allowance.permits(++round)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Looks for failures from the states of earlier rounds, which needs no solver. */
  private void revisit(Demand demand, Term gap) {
    Terrain terrain = new Terrain(demand, gap, symbols(demand));
    for (Valuation state : List.copyOf(visited.getOrDefault(demand, new ArrayDeque<>()))) {
      if (!demand.exact()) {
        learn(demand, terrain, terrain.climb(state));
      }
      terrain
          .neighbours(state, random, neighbours() / RESTARTS)
          .forEach(neighbour -> learn(demand, terrain, neighbour));
    }
  }

  /** Whether the candidate meets the demand; if not, learns from where it fails. */
  private boolean challenge(Demand demand, Term gap) {
    Answer answer = solver.prove(demand.premise().implies(demand.isMetBy(gap)), Effort.QUICK);
    if (answer instanceof Answer.Counterexample found) {
      Terrain terrain = new Terrain(demand, gap, symbols(demand));
      Valuation state = restrict(found.state(), symbols(demand));
      learn(demand, terrain, state);
      terrain
          .neighbours(state, random, neighbours())
          .forEach(neighbour -> learn(demand, terrain, neighbour));
      if (!demand.exact()) {
        Valuation worst = terrain.climb(state);
        learn(demand, terrain, worst);
        for (Map<Variable, Rational> ray : terrain.badRays(worst)) {
          Slope.of(demand.gap(), worst, ray, Set.copyOf(unknowns))
              .ifPresent(
                  slope -> lessons.putIfAbsent(slope, new Lesson(demand, slope, Rational.ZERO)));
        }
      }
    }
    return answer.isProved();
  }

  private void learn(Demand demand, Terrain terrain, Valuation state) {
    Rational shortfall = terrain.shortfall(state);
    if (shortfall != null && shortfall.signum() > 0) {
      Term gap = state.asSubstitution().apply(demand.gap());
      boolean late = round > ROUNDS_WITHOUT_MARGIN && !demand.exact();
      lessons.putIfAbsent(
          gap, new Lesson(demand, gap, late ? shortfall.rounded(1) : Rational.ZERO));
      Deque<Valuation> recent = visited.computeIfAbsent(demand, key -> new ArrayDeque<>());
      recent.addFirst(state);
      if (recent.size() > RESTARTS) {
        recent.removeLast();
      }
    }
  }

  /** The more unknowns, the more states a round should add. */
  private int neighbours() {
    return 4 + unknowns.size() / 4;
  }

  private List<Variable> symbols(Demand demand) {
    Set<Variable> symbols = new TreeSet<>(demand.gap().variables());
    symbols.addAll(demand.premise().variables());
    unknowns.forEach(symbols::remove);
    return List.copyOf(symbols);
  }

  private Optional<Valuation> fit(Formula extra) {
    while (true) {
      List<Formula> constraints = new ArrayList<>(List.of(extra));
      for (Lesson lesson : lessons.values()) {
        Term spare = Term.of(lesson.margin().multiply(MARGINS.get(margin)));
        constraints.add(lesson.demand().isMetBy(lesson.gap().subtract(spare)));
      }
      Answer answer = solver.prove(Formula.all(constraints).not(), Effort.QUICK);
      if (answer instanceof Answer.Counterexample found) {
        return Optional.of(restrict(found.state(), unknowns));
      }
      if (margin == MARGINS.size() - 1
          || lessons.values().stream().allMatch(l -> l.margin().isZero())) {
        return Optional.empty();
      }
      margin++;
    }
  }

  /** The solution with shorter numbers, if it then still is one. */
  private Valuation rounded(Valuation solution) {
    for (int digits = 3; digits <= 24; digits *= 2) {
      Map<Variable, Rational> values = solution.asMap();
      int most = digits;
      values.replaceAll(
          (unknown, value) -> value.toString().length() > 2 * most ? value.rounded(most) : value);
      Valuation shorter = new Valuation(values);
      if (values.equals(solution.asMap()) || meetsAll(shorter)) {
        return shorter;
      }
    }
    return solution;
  }

  private boolean meetsAll(Valuation candidate) {
    Substitution values = candidate.asSubstitution();
    return lessons.values().stream().allMatch(l -> candidate.holds(l.demand().isMetBy(l.gap())))
        && demands.stream()
            .allMatch(
                d ->
                    solver
                        .prove(d.premise().implies(d.isMetBy(values.apply(d.gap()))), Effort.QUICK)
                        .isProved());
  }

  private static Valuation restrict(Valuation values, List<Variable> variables) {
    Map<Variable, Rational> restricted = new HashMap<>();
    variables.forEach(variable -> restricted.put(variable, values.value(variable)));
    return new Valuation(restricted);
  }
}
