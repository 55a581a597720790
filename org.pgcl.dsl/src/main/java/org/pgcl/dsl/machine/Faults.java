package org.pgcl.dsl.machine;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;

/** Finds the part of an expression that has no value in some state. */
record Faults(Evaluator evaluator) {

  /** For an expression that is undefined. */
  Finding explain(Expr expr) {
    return explain(expr, UnaryOperator.identity());
  }

  /** {@code closed} binds the formal parameters in a part of a definition's body. */
  private Finding explain(Expr expr, UnaryOperator<Expr> closed) {
    for (Expr part : evaluatedParts(expr, closed)) {
      if (!isDefined(closed.apply(part))) {
        return explain(part, closed);
      }
    }
    if (expr instanceof Expr.Call call) {
      Definition callee = call.definition();
      UnaryOperator<Expr> inner =
          part ->
              closed.apply(
                  new Expr.Call(
                      new Definition(callee.name(), callee.formals(), part),
                      call.arguments(),
                      call.span()));
      if (isDefined(inner.apply(new Expr.Truth(true, call.span())))) {
        return explain(callee.body(), inner);
      }
      String message = "an argument of " + Printer.quote(expr) + " does not fit its parameter";
      return Finding.of(Code.NEGATIVE_VALUE, expr.span(), message);
    }
    if (expr instanceof Expr.Apply apply
        && (apply.operator() == Operator.DIVIDE || apply.operator() == Operator.MODULO)
        && evaluator.value(closed.apply(apply.operand(1))).isZero()) {
      Expr divisor = apply.operand(1);
      String message = "the divisor " + Printer.quote(divisor) + " is 0";
      return Finding.of(Code.DIVISION_BY_ZERO, divisor.span(), message);
    }
    String fault = expr.sort() == Sort.REAL ? "negative or infinite" : "negative";
    return Finding.of(
        Code.NEGATIVE_VALUE, expr.span(), "an operand of " + Printer.quote(expr) + " is " + fault);
  }

  private List<Expr> evaluatedParts(Expr expr, UnaryOperator<Expr> closed) {
    if (expr instanceof Expr.Apply apply) {
      Expr first = closed.apply(apply.operand(0));
      return apply.operator() == Operator.ITE && isDefined(first)
          ? List.of(apply.operand(evaluator.holds(first) ? 1 : 2))
          : apply.operands();
    }
    return expr instanceof Expr.Call call ? call.arguments() : List.of();
  }

  private boolean isDefined(Expr expr) {
    try {
      evaluator.value(expr);
      return true;
    } catch (Evaluator.Undefined undefined) {
      return false;
    }
  }
}
