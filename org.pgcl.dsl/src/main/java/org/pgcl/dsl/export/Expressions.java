package org.pgcl.dsl.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;

/** What several formats need to know of expressions. */
public final class Expressions {
  /** Shared parts are written out each time, so a small graph can be an enormous text. */
  private static final int MOST_NODES = 100_000;

  private Expressions() {}

  /** The expression with its definitions written out. Each operator keeps the sort it had. */
  public static Expr inline(Expr expr) {
    return requireSmall(inline(expr, List.of(), new int[1]));
  }

  private static Expr inline(Expr expr, List<Expr> arguments, int[] steps) {
    if (++steps[0] > MOST_NODES) {
      throw tooLarge();
    }
    if (expr instanceof Expr.Apply apply) {
      List<Expr> operands =
          apply.operands().stream().map(operand -> inline(operand, arguments, steps)).toList();
      return new Expr.Apply(apply.operator(), operands, apply.sort(), apply.span());
    } else if (expr instanceof Expr.Call call) {
      List<Expr> given =
          call.arguments().stream().map(argument -> inline(argument, arguments, steps)).toList();
      return inline(call.definition().body(), given, steps);
    }
    return expr instanceof Expr.Formal formal ? arguments.get(formal.index()) : expr;
  }

  /** Returns its argument, unless that is too large to write. */
  public static Expr requireSmall(Expr expr) {
    if (isLarger(expr, MOST_NODES)) {
      throw tooLarge();
    }
    return expr;
  }

  /** Whether it has more operators and leaves than this. Definitions are not looked into. */
  public static boolean isLarger(Expr expr, int most) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
    for (int count = 0; !pending.isEmpty(); count++) {
      if (count == most) {
        return true;
      }
      parts(pending.pop()).forEach(pending::push);
    }
    return false;
  }

  private static List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply.operands();
    }
    return expr instanceof Expr.Call call ? call.arguments() : List.of();
  }

  /** Whether it or one of its parts passes the test. Definitions are not looked into. */
  public static boolean contains(Expr expr, Predicate<Expr> test) {
    return test.test(expr) || parts(expr).stream().anyMatch(part -> contains(part, test));
  }

  /** Whether it may be undefined in some state, so that a left factor of 0 has to shield it. */
  public static boolean mayFail(Expr expr) {
    return contains(expr, part -> part instanceof Expr.Call || isPartial(part));
  }

  private static boolean isPartial(Expr expr) {
    if (!(expr instanceof Expr.Apply apply)) {
      return false;
    }
    return switch (apply.operator()) {
      case DIVIDE, MODULO ->
          !(apply.operand(1) instanceof Expr.Literal divisor) || divisor.value().isZero();
      case POWER -> !(apply.operand(1) instanceof Expr.Literal);
      default -> false;
    };
  }

  /** The condition {@code B}, if the expression is {@code [B]}. */
  public static Optional<Expr> indicated(Expr expr) {
    return expr instanceof Expr.Apply apply && apply.operator() == Operator.INDICATOR
        ? Optional.of(apply.operand(0))
        : Optional.empty();
  }

  public static boolean isTrue(Expr expr) {
    return expr instanceof Expr.Truth truth && truth.value();
  }

  private static LimitExceeded tooLarge() {
    return new LimitExceeded(
        "an expression has more than " + MOST_NODES + " parts once it is written out");
  }
}
