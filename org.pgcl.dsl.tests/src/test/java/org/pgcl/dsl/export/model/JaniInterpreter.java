package org.pgcl.dsl.export.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Solves a JANI model of one automaton as a model checker would: in floating point. */
final class JaniInterpreter {
  private record Move(double probability, double reward, int target) {}

  private final JsonObject model;
  private final List<Map<String, Double>> states = new ArrayList<>();
  private final Map<Map<String, Double>, Integer> numbers = new HashMap<>();
  private final List<List<List<Move>>> actions = new ArrayList<>();

  private JaniInterpreter(String text) {
    model = JsonParser.parseString(text).getAsJsonObject();
  }

  /** The value of the model's one property. */
  static double value(String text) {
    return new JaniInterpreter(text).solve();
  }

  private double solve() {
    JsonObject property =
        list(model, "properties").get(0).getAsJsonObject("expression").getAsJsonObject("values");
    String operator = property.get("op").getAsString();
    boolean isReward = operator.startsWith("E");
    explore(isReward ? property.get("exp").getAsString() : "");
    double[] values = new double[states.size()];
    for (int round = 0; round < 2000; round++) {
      for (int state = 0; state < values.length; state++) {
        Stream<Double> options = actions.get(state).stream().map(moves -> mean(moves, values));
        boolean isTarget =
            !isReward
                && evaluate(property.getAsJsonObject("exp").get("right"), states.get(state)) != 0;
        values[state] =
            isTarget
                ? 1
                : options.reduce(operator.endsWith("max") ? Math::max : Math::min).orElseThrow();
      }
    }
    return values[0];
  }

  private static double mean(List<Move> moves, double[] values) {
    return moves.stream()
        .mapToDouble(m -> m.probability() * (m.reward() + values[m.target()]))
        .sum();
  }

  private void explore(String reward) {
    Map<String, Double> initial = new HashMap<>();
    for (JsonObject constant : list(model, "constants")) {
      initial.put(constant.get("name").getAsString(), evaluate(constant.get("value"), Map.of()));
    }
    for (JsonObject variable : list(model, "variables")) {
      if (!variable.has("transient")) {
        initial.put(
            variable.get("name").getAsString(), evaluate(variable.get("initial-value"), Map.of()));
      }
    }
    number(initial);
    List<JsonObject> edges = list(list(model, "automata").get(0), "edges");
    while (actions.size() < states.size()) {
      Map<String, Double> state = states.get(actions.size());
      actions.add(
          edges.stream()
              .filter(edge -> evaluate(edge.getAsJsonObject("guard").get("exp"), state) != 0)
              .map(edge -> moves(edge, state, reward))
              .toList());
    }
  }

  private List<Move> moves(JsonObject edge, Map<String, Double> state, String reward) {
    List<Move> moves = new ArrayList<>();
    for (JsonObject destination : list(edge, "destinations")) {
      double probability = evaluate(destination.getAsJsonObject("probability").get("exp"), state);
      if (probability != 0) {
        Map<String, Double> next = new HashMap<>(state);
        for (JsonObject assignment : list(destination, "assignments")) {
          next.put(assignment.get("ref").getAsString(), evaluate(assignment.get("value"), state));
        }
        double earned = next.getOrDefault(reward, 0.0);
        next.keySet().retainAll(state.keySet());
        moves.add(new Move(probability, earned, number(next)));
      }
    }
    assertThat(moves.stream().mapToDouble(Move::probability).sum()).isCloseTo(1, within(1e-12));
    return moves;
  }

  private int number(Map<String, Double> state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
    return numbers.get(state);
  }

  private static List<JsonObject> list(JsonObject owner, String key) {
    return owner.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static double evaluate(JsonElement element, Map<String, Double> state) {
    if (element.isJsonPrimitive()) {
      if (element.getAsJsonPrimitive().isBoolean()) {
        return truth(element.getAsBoolean());
      }
      return element.getAsJsonPrimitive().isString()
          ? state.get(element.getAsString())
          : element.getAsDouble();
    }
    JsonObject node = element.getAsJsonObject();
    Function<String, Double> part = key -> evaluate(node.get(key), state);
    String operator = node.get("op").getAsString();
    return switch (operator) {
      case "ite" -> part.apply(part.apply("if") != 0 ? "then" : "else");
      case "¬" -> 1 - part.apply("exp");
      case "floor" -> Math.floor(part.apply("exp"));
      case "ceil" -> Math.ceil(part.apply("exp"));
      case "∧" -> part.apply("left") == 0 ? 0 : part.apply("right");
      case "∨" -> part.apply("left") != 0 ? 1 : part.apply("right");
      default -> binary(operator, part.apply("left"), part.apply("right"));
    };
  }

  private static double binary(String operator, double left, double right) {
    return switch (operator) {
      case "=" -> truth(left == right);
      case "≠" -> truth(left != right);
      case "<" -> truth(left < right);
      case "≤" -> truth(left <= right);
      case ">" -> truth(left > right);
      case "≥" -> truth(left >= right);
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "%" -> left % right;
      case "pow" -> Math.pow(left, right);
      case "min" -> Math.min(left, right);
      case "max" -> Math.max(left, right);
      default -> throw new AssertionError("JANI has no operator " + operator);
    };
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
