package org.pgcl.dsl.differential;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;

/**
 * The source of every random decision. It keeps its rolls, so that a program can be made again from
 * fewer or lower ones. Generators therefore put the simplest option first.
 */
final class Dice {
  private final IntSupplier source;
  private final List<Integer> rolls = new ArrayList<>();

  private Dice(IntSupplier source) {
    this.source = source;
  }

  static Dice seeded(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Dice(() -> random.nextInt(Integer.MAX_VALUE));
  }

  /** Gives these rolls, and then zeros. */
  static Dice replaying(List<Integer> rolls) {
    Iterator<Integer> rest = rolls.iterator();
    return new Dice(() -> rest.hasNext() ? rest.next() : 0);
  }

  int below(int limit) {
    int roll = source.getAsInt() % limit;
    rolls.add(roll);
    return roll;
  }

  boolean oneIn(int count) {
    return below(count) == count - 1;
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }

  List<Integer> rolls() {
    return List.copyOf(rolls);
  }
}
