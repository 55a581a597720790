package org.pgcl.dsl.mdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Rational;

/** Equations x = c + Σ p·y of a Markov chain that is left almost surely, solved by elimination. */
final class LinearSystem {
  private static final class Row {
    private Rational constant = Rational.ZERO;
    private final Map<Integer, Rational> weights = new HashMap<>();
    private final Set<Integer> readers = new HashSet<>();
  }

  private final Map<Integer, Row> rows = new LinkedHashMap<>();
  private final Consumer<Rational> meter;

  /** The unknowns, in the order in which to eliminate them. */
  LinearSystem(Iterable<Integer> unknowns, Consumer<Rational> meter) {
    this.meter = meter;
    unknowns.forEach(unknown -> rows.put(unknown, new Row()));
  }

  void addConstant(int unknown, Rational amount) {
    row(unknown).constant = row(unknown).constant.add(amount);
    meter.accept(row(unknown).constant);
  }

  void addWeight(int unknown, int other, Rational weight) {
    meter.accept(row(unknown).weights.merge(other, weight, Rational::add));
    row(other).readers.add(unknown);
  }

  Map<Integer, Rational> solve() {
    List<Integer> order = new ArrayList<>(rows.keySet());
    order.forEach(this::eliminate);
    Map<Integer, Rational> solution = new HashMap<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      Interrupted.check();
      Row row = row(order.get(i));
      Rational value = row.constant;
      for (Map.Entry<Integer, Rational> weight : row.weights.entrySet()) {
        value =
            value.add(
                weight.getValue().multiply(Objects.requireNonNull(solution.get(weight.getKey()))));
        meter.accept(value);
      }
      solution.put(order.get(i), value);
    }
    return solution;
  }

  private void eliminate(int unknown) {
    Row row = row(unknown);
    Rational loop = row.weights.remove(unknown);
    row.readers.remove(unknown);
    if (loop != null) {
      Rational scale = Rational.ONE.subtract(loop).reciprocal();
      row.constant = row.constant.multiply(scale);
      row.weights.replaceAll((other, weight) -> weight.multiply(scale));
    }
    row.weights.keySet().forEach(other -> row(other).readers.remove(unknown));
    for (int reader : row.readers) {
      Interrupted.check();
      Rational share = Objects.requireNonNull(row(reader).weights.remove(unknown));
      addConstant(reader, share.multiply(row.constant));
      row.weights.forEach((other, weight) -> addWeight(reader, other, share.multiply(weight)));
    }
  }

  private Row row(int unknown) {
    return Objects.requireNonNull(rows.get(unknown));
  }
}
