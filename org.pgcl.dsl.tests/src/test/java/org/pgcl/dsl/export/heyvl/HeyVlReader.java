package org.pgcl.dsl.export.heyvl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.pgcl.dsl.logic.Rational;

/**
 * Types and evaluates an exported HeyVL expression by Caesar's rules: one operand widens to the
 * other's type, and subtraction stops at 0 unless that type is signed.
 */
final class HeyVlReader {
  /** A division by 0 has some value, as in the solver. */
  record Value(Type type, Rational number) {}

  private static final Pattern TOKEN = Pattern.compile("\\\\?\\w+|[=!<>]=|&&|\\|\\||\\S");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Value> variables;

  private HeyVlReader(String text, Map<String, Value> variables) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    this.variables = variables;
  }

  static Value evaluate(String text, Map<String, Value> variables) {
    HeyVlReader reader = new HeyVlReader(text, variables);
    Value value = reader.expression();
    assertThat(reader.tokens).as("what needs brackets in %s", text).isEmpty();
    return value;
  }

  private Value expression() {
    Value left = atom();
    boolean ends = tokens.isEmpty() || ",)".contains(tokens.peek());
    return ends ? left : binary(left, tokens.pop(), atom());
  }

  private Value atom() {
    String token = tokens.pop();
    if (token.equals("!")) {
      return truth(as(Type.BOOL, atom()).isZero());
    } else if (token.equals("(")) {
      return arguments().get(0);
    } else if (Character.isDigit(token.charAt(0))) {
      return new Value(Type.UINT, Rational.parse(token));
    } else if ("(".equals(tokens.peek())) {
      tokens.pop();
      return call(token, arguments());
    }
    return variables.get(token);
  }

  private List<Value> arguments() {
    List<Value> values = new ArrayList<>();
    String separator;
    do {
      values.add(expression());
      separator = tokens.pop();
    } while (separator.equals(","));
    assertThat(separator).isEqualTo(")");
    return values;
  }

  private static Value call(String function, List<Value> arguments) {
    Value first = arguments.get(0);
    return switch (function) {
      case "ite" ->
          new Value(
              unify(arguments.get(1), arguments.get(2)),
              arguments.get(as(Type.BOOL, first).isZero() ? 2 : 1).number());
      case "as_int" -> new Value(Type.INT, as(Type.INT, first));
      case "as_real" -> new Value(Type.REAL, as(Type.REAL, first));
      case "to_uint" -> new Value(Type.UINT, as(Type.INT, first).max(Rational.ZERO));
      case "to_ureal" -> new Value(Type.UREAL, as(Type.REAL, first).max(Rational.ZERO));
      case "floor" -> new Value(Type.INT, as(Type.REAL, first).floor());
      case "ceil" -> new Value(Type.INT, as(Type.REAL, first).ceil());
      default -> {
        Type type = Type.valueOf(function.replace("pow_", "").toUpperCase(Locale.ROOT));
        yield new Value(type, as(type, first).pow(as(Type.UINT, arguments.get(1)).numerator()));
      }
    };
  }

  private static Value binary(Value left, String operator, Value right) {
    Rational a = left.number();
    Rational b = right.number();
    if (operator.equals("/")) {
      Type type = left.type().isSigned() || right.type().isSigned() ? Type.REAL : Type.UREAL;
      return new Value(type, b.isZero() ? Rational.ONE : a.divide(b));
    }
    Type type = unify(left, right);
    return switch (operator) {
      case "+" -> new Value(type, a.add(b));
      case "-" ->
          new Value(type, type.isSigned() ? a.subtract(b) : a.subtract(b).max(Rational.ZERO));
      case "*" -> new Value(type, a.multiply(b));
      case "%" ->
          new Value(type, as(Type.INT, right).isZero() ? Rational.ONE : as(Type.INT, left).mod(b));
      case "\\cap", "&&" -> new Value(type, a.min(b));
      case "\\cup", "||" -> new Value(type, a.max(b));
      case "==" -> truth(a.equals(b));
      case "!=" -> truth(!a.equals(b));
      case "<" -> truth(a.compareTo(b) < 0);
      case "<=" -> truth(a.compareTo(b) <= 0);
      case ">" -> truth(a.compareTo(b) > 0);
      case ">=" -> truth(a.compareTo(b) >= 0);
      default -> throw new AssertionError("HeyVL has no operator " + operator);
    };
  }

  private static Type unify(Value left, Value right) {
    Type type = widens(left.type(), right.type()) ? right.type() : left.type();
    as(type, right);
    return type;
  }

  private static Rational as(Type type, Value value) {
    assertThat(widens(value.type(), type)).as("%s fits %s", value.type(), type).isTrue();
    return value.number();
  }

  private static boolean widens(Type from, Type to) {
    return from == to
        || (from != Type.BOOL && to != Type.BOOL && (from == Type.UINT || to == Type.REAL));
  }

  private static Value truth(boolean holds) {
    return new Value(Type.BOOL, holds ? Rational.ONE : Rational.ZERO);
  }
}
