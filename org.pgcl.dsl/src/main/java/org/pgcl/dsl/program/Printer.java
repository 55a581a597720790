package org.pgcl.dsl.program;

import java.math.BigDecimal;
import java.util.List;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Sort;

/** Writes an expression as source text that reads back as the same tree. */
public final class Printer {
  /** Shared parts are written out each time, so a small graph can be an enormous text. */
  private static final int MAX_LENGTH = 2_000_000;

  /** How tightly a form binds, loosest first. */
  private enum Level {
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private final StringBuilder text = new StringBuilder();
  private final int room;

  private Printer(int room) {
    this.room = room;
  }

  public static String print(Expr expr) {
    Printer printer = new Printer(MAX_LENGTH);
    printer.write(expr, Level.OR);
    if (printer.isFull()) {
      throw new LimitExceeded("the result would be longer than " + MAX_LENGTH + " characters");
    }
    return printer.text.toString();
  }

  /** For messages: the text, cut short with an ellipsis after {@code room} characters. */
  public static String abbreviate(Expr expr, int room) {
    Printer printer = new Printer(room);
    printer.write(expr, Level.OR);
    return printer.isFull() ? printer.text.substring(0, room) + " ..." : printer.text.toString();
  }

  /** For messages: the expression in backquotes. */
  public static String quote(Expr expr) {
    return "`" + abbreviate(expr, 60) + "`";
  }

  private boolean isFull() {
    return text.length() > room;
  }

  private void write(Expr expr, Level least) {
    if (isFull()) {
      return;
    }
    if (expr instanceof Expr.Apply apply) {
      boolean bracketed = level(apply.operator()).compareTo(least) < 0;
      text.append(bracketed ? "(" : "");
      writeApplication(apply);
      text.append(bracketed ? ")" : "");
    } else if (expr instanceof Expr.Call call) {
      writeCall(call.definition().name(), call.arguments());
    } else {
      text.append(leaf(expr));
    }
  }

  private static String leaf(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      BigDecimal exact =
          new BigDecimal(literal.value().numerator())
              .divide(new BigDecimal(literal.value().denominator()));
      boolean needsPoint = literal.sort() == Sort.REAL && literal.value().isInteger();
      return exact.toPlainString() + (needsPoint ? ".0" : "");
    } else if (expr instanceof Expr.Read read) {
      return read.variable().name();
    } else if (expr instanceof Expr.Formal formal) {
      return "argument " + (formal.index() + 1);
    }
    return expr instanceof Expr.Truth truth ? String.valueOf(truth.value()) : "inf";
  }

  private void writeApplication(Expr.Apply expr) {
    Operator operator = expr.operator();
    Level level = level(operator);
    switch (operator) {
      case NOT -> writePrefixed("not ", expr.operand(0), Level.SUM);
      case NEGATE -> writePrefixed("-", expr.operand(0), Level.POWER);
      case INDICATOR -> {
        writePrefixed("[", expr.operand(0), Level.OR);
        text.append(']');
      }
      case ITE, MIN, MAX, ABS, FLOOR, CEIL -> writeCall(operator.symbol(), expr.operands());
      case OR -> {
        // Brackets around a conjunction are not needed, but readers expect them.
        boolean chained = expr.operand(0) instanceof Expr.Apply a && a.operator() == Operator.OR;
        writeInfix(expr, chained ? level : Level.NOT, Level.NOT);
      }
      case POWER -> writeInfix(expr, Level.ATOM, level);
      case AND -> writeInfix(expr, level, Level.NOT);
      case ADD, SUBTRACT -> writeInfix(expr, level, Level.PRODUCT);
      case MULTIPLY, DIVIDE, MODULO -> writeInfix(expr, level, Level.SIGN);
      default -> writeInfix(expr, Level.SUM, Level.SUM);
    }
  }

  private void writePrefixed(String prefix, Expr operand, Level least) {
    text.append(prefix);
    write(operand, least);
  }

  private void writeInfix(Expr.Apply expr, Level left, Level right) {
    boolean fraction =
        expr.operator() == Operator.DIVIDE
            && expr.operands().stream().allMatch(Expr.Literal.class::isInstance);
    write(expr.operand(0), left);
    for (Expr operand : expr.operands().subList(1, expr.operands().size())) {
      writePrefixed(fraction ? "/" : " " + expr.operator().symbol() + " ", operand, right);
    }
  }

  private void writeCall(String name, List<Expr> arguments) {
    text.append(name);
    for (int i = 0; i < arguments.size(); i++) {
      writePrefixed(i == 0 ? "(" : ", ", arguments.get(i), Level.OR);
    }
    text.append(arguments.isEmpty() ? "" : ")");
  }

  private static Level level(Operator operator) {
    return switch (operator) {
      case OR -> Level.OR;
      case AND -> Level.AND;
      case NOT -> Level.NOT;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Level.COMPARISON;
      case ADD, SUBTRACT -> Level.SUM;
      case MULTIPLY, DIVIDE, MODULO -> Level.PRODUCT;
      case NEGATE -> Level.SIGN;
      case POWER -> Level.POWER;
      case INDICATOR, ITE, MIN, MAX, ABS, FLOOR, CEIL -> Level.ATOM;
    };
  }
}
