package org.pgcl.dsl.program;

import java.util.List;
import org.pgcl.dsl.logic.Sort;

/** The built-in operators and functions. {@code MIN} and {@code MAX} take two or more operands. */
public enum Operator {
  OR("||"),
  AND("&"),
  NOT("not"),
  EQUAL("="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  ADD("+"),
  /** Stops at 0 exactly when its sort is {@code NAT}. */
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  MODULO("%"),
  NEGATE("-"),
  POWER("^"),
  INDICATOR("[]"),
  ITE("ite"),
  MIN("min"),
  MAX("max"),
  ABS("abs"),
  FLOOR("floor"),
  CEIL("ceil");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** The sort of the result for well-typed operands. */
  public Sort resultSort(List<Sort> operands) {
    Sort first = operands.get(0);
    return switch (this) {
      case OR, AND, NOT, EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Sort.BOOL;
      case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> operands.stream().reduce(first, Sort::join);
      case DIVIDE -> Sort.REAL;
      case MODULO, INDICATOR -> Sort.NAT;
      case NEGATE -> first.join(Sort.INT);
      case POWER -> first;
      case ITE -> operands.get(1).join(operands.get(2));
      case ABS -> first == Sort.INT ? Sort.NAT : first;
      case FLOOR, CEIL -> Sort.INT;
    };
  }
}
