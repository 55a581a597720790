package org.pgcl.dsl.machine;

import static org.pgcl.dsl.machine.Words.UNKNOWN;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;

/**
 * Turns expressions into functions on {@linkplain Words words}. Such a function gives the exact
 * value or else {@code UNKNOWN}, and leaves every hard case to the evaluator. For one thread.
 */
final class Compiler {
  /** Definitions can make a short text a huge tree, which only the evaluator's memory tames. */
  private static final long MOST_NODES = 20_000;

  /** An expression's value in a state. */
  @FunctionalInterface
  interface Compiled {
    long in(long[] state);
  }

  /** The same in every state. */
  record Constant(long word) implements Compiled {
    @Override
    public long in(long[] state) {
      return word;
    }
  }

  /** Definitions are not recursive, so one set of arguments for each is enough. */
  private static final class Body {
    private final Compiled code;
    private final long[] arguments;
    private final long nodes;

    Body(Compiled code, long[] arguments, long nodes) {
      this.code = code;
      this.arguments = arguments;
      this.nodes = nodes;
    }
  }

  private final ControlFlow flow;
  private final Map<Variable, Long> fixed;
  private final Map<Definition, Body> bodies = new HashMap<>();
  private long nodes;

  /** The variables in {@code fixed} have that word in every state. */
  Compiler(ControlFlow flow, Map<Variable, Long> fixed) {
    this.flow = flow;
    this.fixed = fixed;
  }

  Compiled compile(Expr expr) {
    Body body = body(expr, 0);
    return body.nodes > MOST_NODES ? new Constant(UNKNOWN) : body.code;
  }

  private Body body(Expr expr, int arity) {
    long outer = nodes;
    nodes = 0;
    long[] arguments = new long[arity];
    Compiled code = compile(expr, arguments);
    Body body =
        new Body(code, arguments, code instanceof Constant ? 1 : Math.min(nodes, 2 * MOST_NODES));
    nodes = outer;
    return body;
  }

  private Compiled compile(Expr expr, long[] arguments) {
    nodes++;
    if (expr instanceof Expr.Apply apply) {
      Compiled[] operands = compile(apply.operands(), arguments);
      Compiled code = apply(apply, operands);
      boolean isConstant = Arrays.stream(operands).allMatch(Constant.class::isInstance);
      return isConstant ? new Constant(code.in(new long[0])) : code;
    } else if (expr instanceof Expr.Read read) {
      Long word = fixed.get(read.variable());
      int slot = flow.slot(read.variable());
      return word != null ? new Constant(word) : state -> state[slot];
    } else if (expr instanceof Expr.Literal literal) {
      return new Constant(Words.of(literal.value()));
    } else if (expr instanceof Expr.Truth truth) {
      return new Constant(truth.value() ? 1 : 0);
    } else if (expr instanceof Expr.Formal formal) {
      int index = formal.index();
      return state -> arguments[index];
    } else if (expr instanceof Expr.Call call) {
      return call(call.definition(), compile(call.arguments(), arguments));
    }
    return new Constant(UNKNOWN);
  }

  private Compiled[] compile(List<Expr> exprs, long[] arguments) {
    Compiled[] codes = new Compiled[exprs.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = compile(exprs.get(i), arguments);
    }
    return codes;
  }

  private Compiled call(Definition definition, Compiled[] actuals) {
    Body body = bodies.get(definition);
    if (body == null) {
      body = body(definition.body(), actuals.length);
      bodies.put(definition, body);
    }
    nodes += body.nodes;
    Compiled code = body.code;
    if (actuals.length == 0) {
      return code;
    }
    long[] arguments = body.arguments;
    long[] pending = new long[actuals.length];
    List<Variable> formals = definition.formals();
    return state -> {
      for (int i = 0; i < actuals.length; i++) {
        pending[i] = actuals[i].in(state);
        if (!Words.isPlain(pending[i]) || (pending[i] < 0 && formals.get(i).sort() == Sort.NAT)) {
          return UNKNOWN;
        }
      }
      System.arraycopy(pending, 0, arguments, 0, pending.length);
      return code.in(state);
    };
  }

  private static Compiled apply(Expr.Apply expr, Compiled[] operands) {
    Compiled a = operands[0];
    Compiled b = operands[operands.length - 1];
    return switch (expr.operator()) {
      case OR -> junction(operands, 0);
      case AND -> junction(operands, 1);
      case NOT -> state -> Words.subtract(1, a.in(state));
      case EQUAL -> comparison(a, b, 0b010);
      case UNEQUAL -> comparison(a, b, 0b101);
      case LESS -> comparison(a, b, 0b100);
      case AT_MOST -> comparison(a, b, 0b110);
      case GREATER -> comparison(a, b, 0b001);
      case AT_LEAST -> comparison(a, b, 0b011);
      case INDICATOR -> a;
      case ITE -> conditional(a, operands[1], b);
      case MIN, MAX -> extreme(operands, expr.operator() == Operator.MAX);
      case ADD -> state -> Words.add(a.in(state), b.in(state));
      case SUBTRACT ->
          expr.sort() == Sort.NAT
              ? state -> Words.max(0, Words.subtract(a.in(state), b.in(state)))
              : state -> Words.subtract(a.in(state), b.in(state));
      case MULTIPLY -> product(a, b);
      case DIVIDE -> state -> Words.divide(a.in(state), b.in(state));
      case MODULO -> state -> Words.modulo(a.in(state), b.in(state));
      case POWER -> state -> Words.power(a.in(state), b.in(state));
      case NEGATE -> state -> Words.negate(a.in(state));
      case ABS -> absolute(a);
      case FLOOR -> state -> Words.floor(a.in(state));
      case CEIL -> state -> Words.negate(Words.floor(Words.negate(a.in(state))));
    };
  }

  private static Compiled junction(Compiled[] operands, long neutral) {
    return state -> {
      for (Compiled operand : operands) {
        long truth = operand.in(state);
        if (truth != neutral) {
          return truth;
        }
      }
      return neutral;
    };
  }

  /** The three bits are the results for less, equal and greater. */
  private static Compiled comparison(Compiled a, Compiled b, long results) {
    if (b instanceof Constant constant) {
      long word = constant.word();
      return state -> select(Words.compare(a.in(state), word), results);
    }
    return state -> select(Words.compare(a.in(state), b.in(state)), results);
  }

  private static long select(long order, long results) {
    return order == UNKNOWN ? UNKNOWN : (results >> (1 - order)) & 1;
  }

  private static Compiled conditional(Compiled guard, Compiled then, Compiled otherwise) {
    return state -> {
      long truth = guard.in(state);
      return truth == UNKNOWN ? UNKNOWN : (truth != 0 ? then : otherwise).in(state);
    };
  }

  private static Compiled extreme(Compiled[] operands, boolean greatest) {
    return state -> {
      long best = operands[0].in(state);
      for (int i = 1; i < operands.length; i++) {
        long next = operands[i].in(state);
        best = greatest ? Words.max(best, next) : Words.min(best, next);
      }
      return best;
    };
  }

  private static Compiled product(Compiled a, Compiled b) {
    return state -> {
      long factor = a.in(state);
      return factor == 0 ? 0 : Words.multiply(factor, b.in(state));
    };
  }

  private static Compiled absolute(Compiled a) {
    return state -> {
      long value = a.in(state);
      return Words.max(value, Words.negate(value));
    };
  }
}
