package org.pgcl.dsl.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;

/**
 * The exact value of an expression in one state, with 1 for true and 0 for false. It shares nothing
 * with the normal forms of proofs, so each can check the other.
 */
public final class Evaluator {
  /** The expression has no value in this state. */
  public static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Undefined() {
      super(null, null, false, false);
    }
  }

  private record Use(Definition definition, List<Rational> arguments) {}

  private final Function<Variable, Rational> state;
  private final Map<Use, ExtendedRational> uses = new HashMap<>();
  private List<Rational> arguments = List.of();

  public Evaluator(Function<Variable, Rational> state) {
    this.state = state;
  }

  /** The value of an expression that reads no variable and is defined and finite. */
  public static Optional<Rational> constant(Expr expr) {
    Evaluator stateless =
        new Evaluator(
            variable -> {
              throw new Undefined();
            });
    try {
      return Optional.of(stateless.finite(expr));
    } catch (Undefined undefined) {
      return Optional.empty();
    }
  }

  public boolean holds(Expr expr) {
    return !value(expr).isZero();
  }

  public Rational finite(Expr expr) {
    ExtendedRational value = value(expr);
    require(!value.isInfinite());
    return value.finite();
  }

  public ExtendedRational value(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply(apply);
    } else if (expr instanceof Expr.Read read) {
      return ExtendedRational.of(state.apply(read.variable()));
    } else if (expr instanceof Expr.Literal literal) {
      return ExtendedRational.of(literal.value());
    } else if (expr instanceof Expr.Truth truth) {
      return of(truth.value());
    } else if (expr instanceof Expr.Formal formal) {
      return ExtendedRational.of(arguments.get(formal.index()));
    } else if (expr instanceof Expr.Call call) {
      return call(call);
    }
    return ExtendedRational.INFINITY;
  }

  private ExtendedRational call(Expr.Call call) {
    Interrupted.check();
    Use use = new Use(call.definition(), call.arguments().stream().map(this::finite).toList());
    ExtendedRational value = uses.get(use);
    if (value == null) {
      Definition.requireFewUses(uses.size());
      for (int i = 0; i < use.arguments().size(); i++) {
        boolean natural = call.definition().formals().get(i).sort() == Sort.NAT;
        require(!natural || use.arguments().get(i).signum() >= 0);
      }
      List<Rational> outer = arguments;
      arguments = use.arguments();
      try {
        value = value(call.definition().body());
      } finally {
        arguments = outer;
      }
      uses.put(use, value);
    }
    return value;
  }

  private ExtendedRational apply(Expr.Apply expr) {
    Expr left = expr.operand(0);
    return switch (expr.operator()) {
      case OR -> of(expr.operands().stream().anyMatch(this::holds));
      case AND -> of(expr.operands().stream().allMatch(this::holds));
      case NOT -> of(!holds(left));
      case EQUAL -> of(order(expr) == 0);
      case UNEQUAL -> of(order(expr) != 0);
      case LESS -> of(order(expr) < 0);
      case AT_MOST -> of(order(expr) <= 0);
      case GREATER -> of(order(expr) > 0);
      case AT_LEAST -> of(order(expr) >= 0);
      case INDICATOR -> value(left);
      case ITE -> value(expr.operand(holds(left) ? 1 : 2));
      case MIN ->
          expr.operands().stream().map(this::value).reduce(ExtendedRational::min).orElseThrow();
      case MAX ->
          expr.operands().stream().map(this::value).reduce(ExtendedRational::max).orElseThrow();
      case ADD -> value(left).add(value(expr.operand(1)));
      case SUBTRACT -> {
        ExtendedRational difference =
            value(left).add(ExtendedRational.of(finite(expr.operand(1)).negate()));
        yield expr.sort() == Sort.NAT ? difference.max(ExtendedRational.ZERO) : difference;
      }
      case MULTIPLY -> {
        ExtendedRational factor = value(left);
        yield factor.isZero() ? factor : times(factor, value(expr.operand(1)));
      }
      case DIVIDE -> times(value(left), ExtendedRational.of(divisor(expr).reciprocal()));
      case MODULO -> ExtendedRational.of(finite(left).mod(divisor(expr)));
      case POWER -> {
        Rational exponent = finite(expr.operand(1));
        require(exponent.signum() >= 0);
        yield ExtendedRational.of(finite(left).pow(exponent.numerator()));
      }
      case NEGATE -> ExtendedRational.of(finite(left).negate());
      case ABS -> ExtendedRational.of(finite(left).abs());
      case FLOOR -> ExtendedRational.of(finite(left).floor());
      case CEIL -> ExtendedRational.of(finite(left).ceil());
    };
  }

  private int order(Expr.Apply comparison) {
    return value(comparison.operand(0)).compareTo(value(comparison.operand(1)));
  }

  private Rational divisor(Expr.Apply division) {
    Rational divisor = finite(division.operand(1));
    require(!divisor.isZero());
    return divisor;
  }

  private static ExtendedRational times(ExtendedRational left, ExtendedRational right) {
    boolean infinite = left.isInfinite() || right.isInfinite();
    require(!infinite || (left.finite().signum() >= 0 && right.finite().signum() >= 0));
    return left.multiply(right);
  }

  private static ExtendedRational of(boolean truth) {
    return truth ? ExtendedRational.ONE : ExtendedRational.ZERO;
  }

  private static void require(boolean defined) {
    if (!defined) {
      throw new Undefined();
    }
  }
}
