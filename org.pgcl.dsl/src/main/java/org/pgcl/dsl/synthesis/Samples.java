package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Valuation;

/**
 * States met at one place of a program. Guards there on the same variables share them: the states
 * that tell the first guard from its rivals mostly do so for the next.
 */
final class Samples {
  private final List<Valuation> states = new ArrayList<>();
  private boolean hasRandomOnes;

  List<Valuation> states() {
    return Collections.unmodifiableList(states);
  }

  void add(Valuation state) {
    states.add(state);
  }

  /** Only the first call draws. */
  void addRandomOnes(Supplier<List<Valuation>> draw) {
    if (!hasRandomOnes) {
      states.addAll(draw.get());
      hasRandomOnes = true;
    }
  }

  SampleSet where(Formula formula) {
    return SampleSet.of(states.size(), i -> states.get(i).holds(formula));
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
