package org.pgcl.dsl.differential;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;

/** A few variables, each with the few values that random code lets it take. */
record Space(List<Axis> axes) {
  /** One variable. Its declarations may allow fewer values at the start, but never others. */
  record Axis(String name, List<Rational> values, List<String> declarations) {
    String is(Rational value) {
      if (equals(B)) {
        return value.isZero() ? "not b" : "b";
      }
      return name + " = " + value;
    }
  }

  static final Axis X =
      axis(
          "x",
          "0 1 2",
          "nat x [0, 2];",
          "nat x [0, 3);",
          "int x (-1, 2];",
          "nat x [0, 2]; requires x != 1;",
          "nat x [0, 2];",
          "nat x [1, 2];",
          "nat x; requires x <= 2;");
  static final Axis B = axis("b", "0 1", "bool b;", "bool b; requires b;");
  static final Axis Z = axis("z", "-1 0 1", "int z [-1, 1];", "int z (-2, 2); requires z <= 0;");
  static final Axis R = axis("r", "0 1/2 1", "real r [0, 1]; requires r = 0 || r = 0.5 || r = 1;");
  static final Axis N = axis("N", "1 2", "param nat N [1, 2];", "param int N (0, 3);");
  static final Axis P = axis("p", "1/3 1", "param real p (0, 1]; requires p = 1/3 || p = 1;");

  private static Axis axis(String name, String values, String... declarations) {
    return new Axis(
        name, Stream.of(values.split(" ")).map(Rational::parse).toList(), List.of(declarations));
  }

  static Space from(Dice dice) {
    Set<Axis> axes = new LinkedHashSet<>(List.of(X));
    for (int more = dice.below(3); more > 0; more--) {
      axes.add(dice.pick(List.of(B, Z, N, B, Z, N, P, R)));
    }
    return new Space(List.copyOf(axes));
  }

  boolean has(Axis axis) {
    return axes.contains(axis);
  }

  String header(Dice dice) {
    return axes.stream().map(a -> dice.pick(a.declarations()) + "\n").collect(Collectors.joining());
  }

  /** Every state, with the last variable changing fastest. */
  List<Map<String, Rational>> states() {
    List<Map<String, Rational>> states = new ArrayList<>();
    for (List<Rational> values : Lists.cartesianProduct(axes.stream().map(Axis::values).toList())) {
      Map<String, Rational> state = new LinkedHashMap<>();
      axes.forEach(axis -> state.put(axis.name(), values.get(state.size())));
      states.add(state);
    }
    return states;
  }

  /** An expression that has these values in the order of {@link #states}. */
  String table(List<ExtendedRational> values) {
    if (values.stream().distinct().count() == 1) {
      return values.get(0).toString();
    }
    Axis first = axes.get(0);
    Space rest = new Space(axes.subList(1, axes.size()));
    List<String> rows =
        Lists.partition(values, values.size() / first.values().size()).stream()
            .map(rest::table)
            .toList();
    String table = rows.get(rows.size() - 1);
    for (int i = rows.size() - 2; i >= 0; i--) {
      if (!rows.get(i).equals(table)) {
        table = "ite(%s, %s, %s)".formatted(first.is(first.values().get(i)), rows.get(i), table);
      }
    }
    return table;
  }
}
