package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;

/**
 * States met at one place of a program. Guards there on the same variables share them: the states
 * that tell the first guard from its rivals mostly do so for the next.
 */
final class Samples {
  private final List<Valuation> states = new ArrayList<>();
  private final Map<Term, int[]> signs = new HashMap<>();
  private boolean hasRandomOnes;

  List<Valuation> states() {
    return Collections.unmodifiableList(states);
  }

  void add(Valuation state) {
    states.add(state);
  }

  /** For when one of the states has proved too large to work with. */
  void clear() {
    states.clear();
    signs.clear();
    hasRandomOnes = false;
  }

  /** Only the first call draws. */
  void addRandomOnes(Supplier<List<Valuation>> draw) {
    if (!hasRandomOnes) {
      states.addAll(draw.get());
      hasRandomOnes = true;
    }
  }

  SampleSet where(Formula formula) {
    return switch (formula.kind()) {
      case NOT -> where(formula.not()).complement(states.size());
      case ZERO -> whereSignIs(formula.term(), 0, 0);
      case NON_NEGATIVE -> whereSignIs(formula.term(), 0, 1);
      default -> SampleSet.of(states.size(), i -> states.get(i).holds(formula));
    };
  }

  /** Most terms are tested for each sign and in each round, so each is evaluated only once. */
  private SampleSet whereSignIs(Term term, int least, int greatest) {
    if (term.leadingCoefficient().signum() < 0) {
      return whereSignIs(term.negate(), -greatest, -least);
    }
    int[] known = signs.getOrDefault(term, new int[0]);
    int[] all = Arrays.copyOf(known, states.size());
    for (int i = known.length; i < all.length; i++) {
      all[i] = states.get(i).value(term).signum();
    }
    signs.put(term, all);
    return SampleSet.of(all.length, i -> least <= all[i] && all[i] <= greatest);
  }

  /** Whether the claim is seen to fail in one of the states. */
  boolean contradict(Formula claim) {
    try {
      return !states.stream().allMatch(state -> state.holds(claim));
    } catch (LimitExceeded hugeSample) {
      return false;
    }
  }
}
