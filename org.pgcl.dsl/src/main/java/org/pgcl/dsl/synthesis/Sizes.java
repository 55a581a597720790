package org.pgcl.dsl.synthesis;

import java.util.IdentityHashMap;
import java.util.Map;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;

/** How much there is to read in an expression. */
public final class Sizes {
  /** The effort of reading one operator or leaf. */
  static final int UNIT = 4;

  /** Two equations are easier to read than one range of shifted remainders. */
  private static final int PUZZLE = 8 * UNIT;

  private static final int MOST_WRITABLE = 200_000;

  private Sizes() {}

  /** Its operators and leaves, with definitions written out; capped, as sharing can hide a lot. */
  public static int of(Expr expr) {
    return measure(expr, new IdentityHashMap<>());
  }

  /**
   * The size in finer units, with more for an inequation and a little less for an equation or a
   * name.
   */
  static int effort(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      int penalty =
          switch (apply.operator()) {
            case UNEQUAL -> UNIT + 1;
            case EQUAL -> -1;
            case LESS, AT_MOST, GREATER, AT_LEAST -> ordersARemainder(apply) ? PUZZLE : 0;
            default -> 0;
          };
      return UNIT + penalty + apply.operands().stream().mapToInt(Sizes::effort).sum();
    }
    return UNIT * of(expr) - (expr instanceof Expr.Call ? 1 : 0);
  }

  private static boolean ordersARemainder(Expr.Apply comparison) {
    return comparison.operands().stream()
        .anyMatch(side -> side instanceof Expr.Apply apply && apply.operator() == Operator.MODULO);
  }

  public static boolean isWritable(Expr expr) {
    return of(expr) < MOST_WRITABLE;
  }

  private static int measure(Expr expr, Map<Expr, Integer> known) {
    Integer size = known.get(expr);
    if (size == null) {
      long sum = 1;
      if (expr instanceof Expr.Apply apply) {
        sum += apply.operands().stream().mapToLong(operand -> measure(operand, known)).sum();
      } else if (expr instanceof Expr.Call call) {
        sum = measure(call.definition().body(), known);
      }
      size = (int) Math.min(sum, MOST_WRITABLE);
      known.put(expr, size);
    }
    return size;
  }
}
