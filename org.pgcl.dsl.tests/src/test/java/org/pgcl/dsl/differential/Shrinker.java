package org.pgcl.dsl.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Makes a failing specimen smaller, by dropping and lowering the rolls that it was made from. */
final class Shrinker {
  private static final int MOST_TRIES = 400;

  private final Predicate<Specimen> fails;
  private final Set<String> tried = new HashSet<>();
  private Specimen smallest;

  private Shrinker(Specimen start, Predicate<Specimen> fails) {
    this.smallest = start;
    this.fails = fails;
  }

  static Specimen shrink(Specimen start, Predicate<Specimen> fails) {
    Shrinker shrinker = new Shrinker(start, fails);
    Specimen before;
    do {
      before = shrinker.smallest;
      List.of(16, 8, 4, 2, 1).forEach(shrinker::sweep);
    } while (!before.equals(shrinker.smallest));
    return before;
  }

  private void sweep(int width) {
    for (int start = 0; start < smallest.rolls().size(); start++) {
      List<Integer> dropped = new ArrayList<>(smallest.rolls());
      List<Integer> zeroed = new ArrayList<>(dropped);
      int end = Math.min(start + width, dropped.size());
      dropped.subList(start, end).clear();
      Collections.fill(zeroed.subList(start, end), 0);
      if (!improves(dropped)) {
        improves(zeroed);
      }
    }
  }

  private boolean improves(List<Integer> rolls) {
    if (tried.size() >= MOST_TRIES) {
      return false;
    }
    Specimen candidate = RandomClaim.from(Dice.replaying(rolls));
    boolean better =
        candidate.text().length() < smallest.text().length()
            && tried.add(candidate.text())
            && fails.test(candidate);
    if (better) {
      smallest = candidate;
    }
    return better;
  }
}
