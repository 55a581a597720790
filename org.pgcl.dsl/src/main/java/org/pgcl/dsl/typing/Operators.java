package org.pgcl.dsl.typing;

import org.pgcl.dsl.pgcl.Infix;
import org.pgcl.dsl.program.Operator;

/** Which operator a piece of syntax stands for, and what each asks of its operands. */
public final class Operators {
  private Operators() {}

  /** The operator between the operands at {@code index} and {@code index + 1}. */
  public static Operator of(Infix infix, int index) {
    return Operator.valueOf(infix.getOperators().get(index).name());
  }

  public static boolean compares(Operator operator) {
    return switch (operator) {
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> true;
      default -> false;
    };
  }

  /** The demand on an operand, save that {@code =}, {@code !=} and {@code ite} also take bools. */
  static Demand demand(Operator operator, int index) {
    return switch (operator) {
      case OR, AND, NOT, INDICATOR -> Demand.BOOL;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Demand.NUMBER;
      case ADD, MULTIPLY, MIN, MAX -> Demand.NUMBER;
      case SUBTRACT, DIVIDE -> index == 0 ? Demand.NUMBER : Demand.FINITE;
      case MODULO -> Demand.INTEGER;
      case POWER -> index == 0 ? Demand.FINITE : Demand.INTEGER;
      case ITE -> index == 0 ? Demand.BOOL : Demand.NUMBER;
      case NEGATE, ABS, FLOOR, CEIL -> Demand.FINITE;
    };
  }

  /** The name of an operand's place, for a message. */
  static String role(Operator operator, int index) {
    String symbol = "`" + operator.symbol() + "`";
    return switch (operator) {
      case INDICATOR -> "the condition in `[...]`";
      case NOT, NEGATE -> "the operand of " + symbol;
      case POWER -> index == 0 ? "the base of a power" : "an exponent";
      case ITE -> index == 0 ? "the condition of `ite`" : "this arm of `ite`";
      case MIN, MAX, ABS, FLOOR, CEIL -> "an argument of " + symbol;
      default -> (index == 0 ? "the left side of " : "the right side of ") + symbol;
    };
  }
}
