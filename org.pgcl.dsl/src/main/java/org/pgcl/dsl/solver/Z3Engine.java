package org.pgcl.dsl.solver;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.Status;
import com.microsoft.z3.Tactic;
import java.util.ArrayList;
import java.util.List;

/** One Z3 context, in the worker process. Only {@link #interrupt} may come from another thread. */
final class Z3Engine implements AutoCloseable {
  private static final int APPROXIMATION_DIGITS = 12;

  private final Context context = new Context();
  private final com.microsoft.z3.Solver incremental = context.mkSimpleSolver();

  /** Z3 reuses the ids of freed objects, so freeing at the collector's whim would vary models. */
  private final List<Object> retained = new ArrayList<>();

  /**
   * Z3 builds its tables at a context's first query, which can be got over while the caller is
   * busy. Every engine does so, or its models would depend on whether it is a worker's first.
   */
  Z3Engine() {
    check(
        Protocol.Method.INCREMENTAL, Integer.MAX_VALUE, 0, "(declare-const n Int)(assert (> n 0))");
  }

  /** The reply to one query. */
  String check(Protocol.Method method, int milliseconds, int steps, String script) {
    BoolExpr[] assertions = retain(context.parseSMTLIB2String(script, null, null, null, null));
    boolean scoped = method == Protocol.Method.INCREMENTAL;
    com.microsoft.z3.Solver solver =
        scoped ? incremental : retain(context.mkSolver(tactic(method)));
    Params limits = retain(context.mkParams());
    limits.add("timeout", milliseconds);
    limits.add("rlimit", steps);
    solver.setParameters(limits);
    if (scoped) {
      solver.push();
    }
    solver.add(assertions);
    Status status = solver.check();
    String reply =
        switch (status) {
          case UNSATISFIABLE -> Protocol.UNSAT;
          case SATISFIABLE -> Protocol.SAT + describe(retain(solver.getModel()));
          case UNKNOWN -> Protocol.UNKNOWN + " " + solver.getReasonUnknown();
        };
    if (scoped) {
      solver.pop();
    }
    return reply;
  }

  private Tactic tactic(Protocol.Method method) {
    Tactic core = step(method == Protocol.Method.NLSAT ? "qfnra-nlsat" : "smt");
    if (method == Protocol.Method.WITHOUT_BASES) {
      Params options = retain(context.mkParams());
      options.add("arith.nl.grobner", false);
      core = retain(context.usingParams(core, options));
    }
    return retain(
        context.andThen(step("simplify"), step("propagate-values"), step("solve-eqs"), core));
  }

  private Tactic step(String name) {
    return retain(context.mkTactic(name));
  }

  private String describe(Model model) {
    StringBuilder values = new StringBuilder();
    for (FuncDecl<?> constant : retain(model.getConstDecls())) {
      Expr<?> value = retain(model.eval(retain(constant.apply()), true));
      values.append(' ').append(constant.getName()).append('=').append(number(value));
    }
    return values.toString();
  }

  private String number(Expr<?> value) {
    if (value instanceof IntNum whole) {
      return whole.getBigInteger().toString();
    } else if (value instanceof RatNum fraction) {
      return fraction.toString();
    } else if (value instanceof AlgebraicNum root) {
      return Protocol.APPROXIMATE + retain(root.toLower(APPROXIMATION_DIGITS));
    }
    return value.isTrue() ? "1" : "0";
  }

  private <T> T retain(T object) {
    retained.add(object);
    return object;
  }

  boolean isWorn() {
    return retained.size() > 100_000;
  }

  void interrupt() {
    context.interrupt();
  }

  @Override
  public void close() {
    context.close();
  }
}
