package org.pgcl.dsl.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;

/**
 * Bounds the absolute value of an expression in every state that a run can reach, from its form
 * alone. Declared ranges hold only at the start, so they do not count.
 */
final class Ceiling {
  private final InitialState start;
  private final Set<Variable> assigned;
  private final Map<Definition, ExtendedRational> bodies = new HashMap<>();

  Ceiling(InitialState start, Set<Variable> assigned) {
    this.start = start;
    this.assigned = assigned;
  }

  ExtendedRational of(Expr expr) {
    if (expr.sort() == Sort.BOOL) {
      return ExtendedRational.ONE;
    } else if (expr instanceof Expr.Literal literal) {
      return ExtendedRational.of(literal.value());
    } else if (expr instanceof Expr.Read read && !assigned.contains(read.variable())) {
      return ExtendedRational.of(start.value(read.variable()).abs());
    } else if (expr instanceof Expr.Call call) {
      ExtendedRational body = bodies.get(call.definition());
      if (body == null) {
        body = of(call.definition().body());
        bodies.put(call.definition(), body);
      }
      return body;
    }
    return expr instanceof Expr.Apply apply ? of(apply) : ExtendedRational.INFINITY;
  }

  private ExtendedRational of(Expr.Apply expr) {
    List<ExtendedRational> parts = expr.operands().stream().map(this::of).toList();
    ExtendedRational first = parts.get(0);
    ExtendedRational last = parts.get(parts.size() - 1);
    boolean isNatural = expr.sort() == Sort.NAT;
    return switch (expr.operator()) {
      case INDICATOR, NEGATE, ABS -> first;
      case FLOOR, CEIL -> first.add(ExtendedRational.ONE);
      case ADD -> first.add(last);
      case SUBTRACT -> isNatural ? first : first.add(last);
      case MULTIPLY -> first.multiply(last);
      case DIVIDE ->
          reciprocal(expr.operand(1)).map(first::multiply).orElse(ExtendedRational.INFINITY);
      case MODULO -> last;
      case POWER ->
          first.compareTo(ExtendedRational.ONE) <= 0
              ? ExtendedRational.ONE
              : ExtendedRational.INFINITY;
      case ITE -> parts.get(1).max(last);
      case MIN ->
          parts.stream().reduce(first, isNatural ? ExtendedRational::min : ExtendedRational::max);
      case MAX -> parts.stream().reduce(first, ExtendedRational::max);
      default -> ExtendedRational.INFINITY;
    };
  }

  private static Optional<ExtendedRational> reciprocal(Expr divisor) {
    return Evaluator.constant(divisor)
        .filter(value -> !value.isZero())
        .map(Rational::abs)
        .map(value -> ExtendedRational.of(value.reciprocal()));
  }
}
