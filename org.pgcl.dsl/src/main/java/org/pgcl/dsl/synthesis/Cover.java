package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.BitSet;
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

  /** A conjunction, with the samples in which it holds and the size of its text. */
  record Cube(List<Formula> literals, BitSet holds, int cost) {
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
      return new Cube(all, intersection(holds, other.holds), cost + other.cost + Sizes.UNIT);
    }
  }

  private final BitSet wanted;
  private final BitSet unwanted;
  private final List<Cube> literals;
  private final Map<BitSet, Cube> pure = new LinkedHashMap<>();

  private Cover(List<Cube> literals, BitSet wanted, BitSet unwanted) {
    this.wanted = wanted;
    this.unwanted = unwanted;
    Map<BitSet, Cube> distinct = new LinkedHashMap<>();
    literals.stream()
        .sorted(Comparator.comparing(Cube::cost))
        .filter(cube -> cube.holds().intersects(wanted))
        .forEach(cube -> distinct.putIfAbsent(cube.holds(), cube));
    this.literals = List.copyOf(distinct.values());
  }

  static Optional<Formula> find(List<Cube> literals, BitSet wanted, BitSet unwanted) {
    if (wanted.isEmpty() || unwanted.isEmpty()) {
      return Optional.of(Formula.of(!wanted.isEmpty()));
    }
    return new Cover(literals, wanted, unwanted).search();
  }

  private Optional<Formula> search() {
    for (int i = 0; i < literals.size(); i++) {
      extend(literals.get(i), i, 2);
    }
    for (int sample : wanted.stream().toArray()) {
      if (pure.keySet().stream().noneMatch(covered -> covered.get(sample)) && !grow(sample)) {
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
    return Optional.of(
        Formula.any(
            best.stream().sorted(Comparator.comparing(Cube::cost)).map(Cube::formula).toList()));
  }

  private void extend(Cube cube, int last, int more) {
    if (!cube.holds().intersects(unwanted)) {
      pure.merge(cube.holds(), cube, (old, found) -> found.cost() < old.cost() ? found : old);
      return;
    }
    Interrupted.check();
    int end =
        more == 2
            ? Math.min(literals.size(), 4 * MOST_COMBINED)
            : Math.min(literals.size(), MOST_COMBINED);
    for (int next = last + 1; more > 0 && next < end; next++) {
      Cube longer = cube.and(literals.get(next));
      if (longer.holds().intersects(wanted) && !longer.holds().equals(cube.holds())) {
        extend(longer, next, more - 1);
      }
    }
  }

  /** Adds a pure cube around one sample, taking each time the literal that shuts out the most. */
  private boolean grow(int sample) {
    List<Cube> usable = literals.stream().filter(literal -> literal.holds().get(sample)).toList();
    BitSet everywhere = (BitSet) wanted.clone();
    everywhere.or(unwanted);
    Cube cube = new Cube(List.of(), everywhere, -Sizes.UNIT);
    while (cube.holds().intersects(unwanted)) {
      BitSet intruders = intersection(cube.holds(), unwanted);
      Optional<Cube> sharpest =
          usable.stream()
              .min(Comparator.comparing(l -> intersection(l.holds(), intruders).cardinality()));
      if (sharpest.isEmpty() || intersection(sharpest.get().holds(), intruders).equals(intruders)) {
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
    for (BitSet left = uncovered(cover); !left.isEmpty(); left = uncovered(cover)) {
      BitSet open = left;
      cover.add(
          pure.values().stream()
              .max(Comparator.comparing(cube -> worth(cube, open)))
              .orElseThrow());
    }
    for (Cube cube : List.copyOf(cover)) {
      cover.remove(cube);
      if (!uncovered(cover).isEmpty()) {
        cover.add(cube);
      }
    }
    return cover;
  }

  private BitSet uncovered(List<Cube> cover) {
    BitSet left = (BitSet) wanted.clone();
    cover.forEach(cube -> left.andNot(cube.holds()));
    return left;
  }

  private static double worth(Cube cube, BitSet open) {
    return intersection(cube.holds(), open).cardinality() / (double) (cube.cost() + Sizes.UNIT);
  }

  private static int cost(List<Cube> cover) {
    return cover.stream().mapToInt(cube -> cube.cost() + Sizes.UNIT).sum();
  }

  private static BitSet intersection(BitSet left, BitSet right) {
    BitSet both = (BitSet) left.clone();
    both.and(right);
    return both;
  }
}
