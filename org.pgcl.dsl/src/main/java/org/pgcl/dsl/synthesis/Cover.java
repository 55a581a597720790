package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interrupted;

/** Finds a cheap disjunction of conjunctions that holds in some samples and in no others. */
final class Cover {
  /** Conjunctions of up to three of this many literals are all tried; longer ones are grown. */
  private static final int MOST_COMBINED = 60;

  /** Short ones first, and otherwise in an order that the samples have no say in. */
  private static final Comparator<Cube> IN_PRINT =
      Comparator.comparing(Cube::cost).thenComparing(Cube::formula);

  /** A conjunction, with the samples in which it holds and the size of its text. */
  record Cube(List<Formula> literals, SampleSet holds, int cost) {
    /** Lower limits come before upper ones, which the normal form spells as negations. */
    Formula formula() {
      return Formula.all(
          literals.stream()
              .sorted(Comparator.comparing(l -> l.kind() == Formula.Kind.NOT))
              .toList());
    }

    Cube and(Cube other) {
      List<Formula> all = new ArrayList<>(literals);
      all.addAll(other.literals);
      return new Cube(all, holds.and(other.holds), cost + other.cost + Sizes.UNIT);
    }
  }

  private final SampleSet wanted;
  private final SampleSet unwanted;
  private final List<Cube> literals;
  private final Map<SampleSet, Cube> pure = new LinkedHashMap<>();

  private Cover(List<Cube> literals, SampleSet wanted, SampleSet unwanted) {
    this.wanted = wanted;
    this.unwanted = unwanted;
    Map<SampleSet, Cube> distinct = new LinkedHashMap<>();
    literals.stream()
        .sorted(Comparator.comparing(Cube::cost))
        .filter(cube -> cube.holds().meets(wanted))
        .forEach(cube -> distinct.putIfAbsent(cube.holds(), cube));
    this.literals = List.copyOf(distinct.values());
  }

  static Optional<Formula> find(List<Cube> literals, SampleSet wanted, SampleSet unwanted) {
    if (wanted.isEmpty() || unwanted.isEmpty()) {
      return Optional.of(Formula.of(!wanted.isEmpty()));
    }
    return new Cover(literals, wanted, unwanted).search();
  }

  private Optional<Formula> search() {
    for (int i = 0; i < literals.size(); i++) {
      if (isGain(literals.get(i).holds(), literals.get(i).cost())) {
        extend(literals.get(i), i, 2);
      }
    }
    for (int sample = 0; sample < wanted.capacity(); sample++) {
      if (wanted.contains(sample) && !isCovered(sample) && !grow(sample)) {
        return Optional.empty();
      }
    }
    List<Cube> best = complete(List.of());
    List<Cube> openers = new ArrayList<>(pure.values());
    openers.sort(Comparator.comparing(cube -> -worth(cube, wanted)));
    for (Cube opener : openers.subList(0, Math.min(openers.size(), 40))) {
      List<Cube> cover = complete(List.of(opener));
      best = cost(cover) < cost(best) ? cover : best;
    }
    return Optional.of(Formula.any(best.stream().sorted(IN_PRINT).map(Cube::formula).toList()));
  }

  private boolean isCovered(int sample) {
    return pure.keySet().stream().anyMatch(covered -> covered.contains(sample));
  }

  private void extend(Cube cube, int last, int more) {
    if (!cube.holds().meets(unwanted)) {
      pure.put(cube.holds(), cube);
      return;
    }
    Interrupted.check();
    int end =
        more == 2
            ? Math.min(literals.size(), 4 * MOST_COMBINED)
            : Math.min(literals.size(), MOST_COMBINED);
    for (int next = last + 1; more > 0 && next < end; next++) {
      Cube literal = literals.get(next);
      if (mayBeOfUse(cube, literal, more == 1)) {
        extend(cube.and(literal), next, more - 1);
      }
    }
  }

  /** Spares building most conjunctions: one that can grow no more must be pure, and a gain. */
  private boolean mayBeOfUse(Cube cube, Cube literal, boolean isLast) {
    SampleSet holds = cube.holds().and(literal.holds());
    if (!holds.meets(wanted) || holds.equals(cube.holds())) {
      return false;
    }
    return holds.meets(unwanted)
        ? !isLast
        : isGain(holds, cube.cost() + literal.cost() + Sizes.UNIT);
  }

  private boolean isGain(SampleSet holds, int cost) {
    Cube rival = pure.get(holds);
    return rival == null || cost < rival.cost();
  }

  /** Adds a pure cube around one sample, taking each time the literal that shuts out the most. */
  private boolean grow(int sample) {
    List<Cube> usable =
        literals.stream().filter(literal -> literal.holds().contains(sample)).toList();
    SampleSet everywhere = SampleSet.of(wanted.capacity() - 1, any -> true);
    Cube cube = new Cube(List.of(), everywhere, -Sizes.UNIT);
    while (cube.holds().meets(unwanted)) {
      SampleSet intruders = cube.holds().and(unwanted);
      Optional<Cube> sharpest =
          usable.stream().min(Comparator.comparing(l -> l.holds().overlap(intruders)));
      if (sharpest.isEmpty() || intruders.without(sharpest.get().holds()).isEmpty()) {
        return false;
      }
      cube = cube.and(sharpest.get());
    }
    pure.putIfAbsent(cube.holds(), cube);
    return true;
  }

  /** Greedily covers what is left, then drops the cubes that turned out not to be needed. */
  private List<Cube> complete(List<Cube> start) {
    List<Cube> cover = new ArrayList<>(start);
    for (SampleSet left = uncovered(cover); !left.isEmpty(); left = uncovered(cover)) {
      cover.add(worthiest(left));
    }
    for (Cube cube : List.copyOf(cover)) {
      cover.remove(cube);
      if (!uncovered(cover).isEmpty()) {
        cover.add(cube);
      }
    }
    return cover;
  }

  private Cube worthiest(SampleSet open) {
    Cube best = pure.values().iterator().next();
    double most = 0;
    for (Cube cube : pure.values()) {
      double worth = worth(cube, open);
      if (worth > most) {
        best = cube;
        most = worth;
      }
    }
    return best;
  }

  private SampleSet uncovered(List<Cube> cover) {
    SampleSet left = wanted;
    for (Cube cube : cover) {
      left = left.without(cube.holds());
    }
    return left;
  }

  private static double worth(Cube cube, SampleSet open) {
    return cube.holds().overlap(open) / (double) (cube.cost() + Sizes.UNIT);
  }

  private static int cost(List<Cube> cover) {
    return cover.stream().mapToInt(cube -> cube.cost() + Sizes.UNIT).sum();
  }
}
