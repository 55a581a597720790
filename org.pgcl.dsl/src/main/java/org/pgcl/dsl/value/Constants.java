package org.pgcl.dsl.value;

import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.machine.Numbers;

/** The distinct numbers in a graph, none negative: exactly, and between two doubles. */
final class Constants {
  final long[] words;
  final double[] low;
  final double[] high;
  private final Numbers numbers;

  Constants(WordTable table, Numbers numbers) {
    this.numbers = numbers;
    this.words = new long[table.size()];
    this.low = new double[words.length];
    this.high = new double[words.length];
    for (int index = 0; index < words.length; index++) {
      table.open(index);
      words[index] = table.read();
      low[index] = Rounding.DOWN.of(words[index], numbers);
      high[index] = Rounding.UP.of(words[index], numbers);
    }
  }

  ExtendedRational exact(int index) {
    return numbers.decode(words[index]);
  }
}
