package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.solver.Answer;

/**
 * Finds a short formula that the solver proves equivalent to a guard wherever the facts hold. It
 * fits one to sample states, and each failed proof supplies another state.
 */
public final class Shortening {
  private static final int MOST_ROUNDS = 40;

  /** Most guards are settled by a few counterexamples, sooner than samples could be drawn. */
  private static final int ROUNDS_WITHOUT_SAMPLES = 8;

  /** Tests longer than this are the long guard over again. */
  private static final int LONGEST_TEST = 60;

  private final Prover prover;
  private final Phrasing phrasing;
  private final Facts facts;
  private final Formula guard;
  private final Vocabulary vocabulary;
  private final Samples samples;
  private final Map<Formula, Integer> sizes = new HashMap<>();
  private final Map<Formula, Integer> efforts = new HashMap<>();
  private final Set<Formula> worded = new HashSet<>();
  private int studied;

  private Shortening(
      Formula guard, Facts facts, Samples samples, Prover prover, Phrasing phrasing) {
    this.samples = samples;
    this.prover = prover.quick();
    this.phrasing = phrasing;
    this.facts = facts;
    this.guard = guard;
    this.vocabulary = new Vocabulary(guard);
  }

  /** The short formula; failing that, the guard without what the facts decide. */
  public static Formula of(Formula guard, Facts facts, Prover prover, Phrasing phrasing) {
    return of(guard, facts, new Samples(), prover, phrasing);
  }

  /** Starts from these samples, and adds to them. */
  static Formula of(Formula guard, Facts facts, Samples samples, Prover prover, Phrasing phrasing) {
    Shortening shortening = new Shortening(guard, facts, samples, prover, phrasing);
    try {
      return shortening.search().orElseGet(() -> Pruning.of(guard, facts, prover));
    } catch (LimitExceeded hugeSample) {
      samples.clear();
      return Pruning.of(guard, facts, prover);
    }
  }

  /** Whether random states are cheaper than even the first round with the solver. */
  static boolean isSlowToSolve(Formula guard) {
    return !guard.atoms(Atom.Kind.POWER).isEmpty();
  }

  private Optional<Formula> search() {
    if (guard.isTrue() || guard.isFalse()) {
      return Optional.of(guard);
    }
    boolean slowToSolve = isSlowToSolve(guard);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (round == (slowToSolve ? 0 : ROUNDS_WITHOUT_SAMPLES)) {
        samples.addRandomOnes(() -> RandomStates.of(facts, guard, prover));
      }
      studyNewSamples();
      Optional<Formula> candidate =
          fit().filter(found -> found.equals(guard) || size(found) <= size(guard));
      if (candidate.isEmpty()) {
        break;
      }
      Answer answer = prover.proveLocally(facts, candidate.get().iff(guard));
      if (!(answer instanceof Answer.Counterexample found)) {
        return candidate.filter(proved -> answer.isProved());
      }
      samples.add(found.state());
    }
    return Optional.empty();
  }

  private void studyNewSamples() {
    while (studied < samples.states().size()) {
      vocabulary.learnFrom(samples.states().get(studied++));
    }
  }

  /** Wording a test takes the solver, so only those that win on their looks are worded. */
  private Optional<Formula> fit() {
    Optional<Formula> best = cheapestCover();
    while (best.isPresent() && provesHarderToRead(best.get())) {
      best = cheapestCover();
    }
    return best;
  }

  private boolean provesHarderToRead(Formula formula) {
    boolean harder = false;
    for (Formula test : Vocabulary.literals(formula)) {
      for (Formula literal : List.of(test, test.not())) {
        if (worded.add(literal)) {
          int expected = effort(literal);
          efforts.put(literal, Sizes.effort(phrasing.of(literal, facts)));
          harder |= effort(literal) != expected;
        }
      }
    }
    return harder;
  }

  private Optional<Formula> cheapestCover() {
    List<Cover.Cube> direct = new ArrayList<>();
    List<Cover.Cube> negated = new ArrayList<>();
    for (Formula test : vocabulary.tests()) {
      if (size(test) <= LONGEST_TEST) {
        for (Formula literal : List.of(test, test.not())) {
          SampleSet holds = samples.where(literal);
          direct.add(new Cover.Cube(List.of(literal), holds, effort(literal)));
          negated.add(new Cover.Cube(List.of(literal), holds, effort(literal.not())));
        }
      }
    }
    SampleSet allowed = samples.where(guard);
    SampleSet forbidden = samples.where(guard.not());
    return Stream.concat(
            Cover.find(direct, allowed, forbidden).stream(),
            Cover.find(negated, forbidden, allowed).map(Formula::not).stream())
        .min(Comparator.comparing(this::effort));
  }

  private int effort(Formula formula) {
    return efforts.computeIfAbsent(formula, key -> Sizes.effort(casually(key)));
  }

  private int size(Formula formula) {
    return sizes.computeIfAbsent(formula, key -> Sizes.of(casually(key)));
  }

  private Expr casually(Formula formula) {
    return phrasing.readback(Readback.Style.CASUAL).of(formula);
  }
}
