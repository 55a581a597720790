package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;

/** What must hold for an expression to have a value. */
public final class Definedness {
  /** The part that an operand plays, which decides what is asked of it. */
  private enum Role {
    DIVISOR("divisor"),
    EXPONENT("exponent"),
    NAT_ARGUMENT("`nat` argument"),
    INFINITE_FACTOR("factor of `inf`");

    private final String noun;

    Role(String noun) {
      this.noun = noun;
    }
  }

  /** An operand and what is asked of it; {@code site} is the operand or the call that holds it. */
  private record Demand(Role role, Quantity value, Formula shield, Expr site, boolean inside) {}

  private final Meaning meaning;
  private final IdentityHashMap<Meaning, List<Demand>> bodies = new IdentityHashMap<>();

  public Definedness(Meaning meaning) {
    this.meaning = meaning;
  }

  public List<Obligation> of(Expr expr) {
    List<Demand> demands = new ArrayList<>();
    collect(expr, meaning, Formula.TRUE, demands);
    return demands.stream().map(Definedness::obligation).toList();
  }

  private static Obligation obligation(Demand demand) {
    boolean divides = demand.role() == Role.DIVISOR;
    String site = Printer.quote(demand.site());
    String noun = demand.role().noun;
    String subject = demand.inside() ? "the " + noun + " in " + site : "the " + noun + " " + site;
    return Obligation.that(demand.shield().implies(condition(demand.role(), demand.value())))
        .named(Obligation.WELL_DEFINED, subject + (divides ? " is not 0" : " is not negative"))
        .otherwise(
            divides ? Code.DIVISION_BY_ZERO : Code.NEGATIVE_VALUE,
            demand.site().span(),
            subject + (divides ? " can be 0" : " can be negative"))
        .showing(state -> "it is " + state.value(demand.value()))
        .help(
            divides
                ? "exclude this state with a range, `requires` or `maintains`, or shield the"
                    + " division, as in `[d != 0] * (x / d)`"
                : Obligation.EXCLUDE_STATE);
  }

  private static Formula condition(Role role, Quantity value) {
    return role == Role.DIVISOR ? value.isZero().not() : value.isNonNegative();
  }

  private void collect(Expr expr, Meaning scope, Formula shield, List<Demand> demands) {
    if (shield.isFalse()) {
      return;
    }
    if (expr instanceof Expr.Call call) {
      collectCall(call, scope, shield, demands);
    } else if (expr instanceof Expr.Apply apply) {
      for (int i = 0; i < apply.operands().size(); i++) {
        Expr operand = apply.operand(i);
        if (operand instanceof Expr.Apply || operand instanceof Expr.Call) {
          collect(operand, scope, shield.and(evaluates(apply, i, scope)), demands);
        }
      }
      collectOwn(apply, scope, shield, demands);
    }
  }

  /** Where the operand at {@code index} is evaluated, given that {@code expr} is. */
  static Formula evaluates(Expr.Apply expr, int index, Meaning scope) {
    if (index == 0) {
      return Formula.TRUE;
    }
    var earlier = expr.operands().subList(0, index).stream();
    return switch (expr.operator()) {
      case AND -> Formula.all(earlier.map(scope::formula).toList());
      case OR -> Formula.any(earlier.map(scope::formula).toList()).not();
      case ITE ->
          index == 1 ? scope.formula(expr.operand(0)) : scope.formula(expr.operand(0)).not();
      case MULTIPLY -> scope.quantity(expr.operand(0)).isZero().not();
      default -> Formula.TRUE;
    };
  }

  private void collectOwn(Expr.Apply expr, Meaning scope, Formula shield, List<Demand> demands) {
    Operator operator = expr.operator();
    if (operator == Operator.DIVIDE || operator == Operator.MODULO) {
      demand(Role.DIVISOR, expr.operand(1), scope, shield, demands);
    } else if (operator == Operator.POWER) {
      demand(Role.EXPONENT, expr.operand(1), scope, shield, demands);
    }
    if (operator == Operator.DIVIDE || operator == Operator.MULTIPLY) {
      for (int i = 0; i < 2; i++) {
        Formula scalesInfinity = shield.and(scope.quantity(expr.operand(1 - i)).infinite());
        demand(Role.INFINITE_FACTOR, expr.operand(i), scope, scalesInfinity, demands);
      }
    }
  }

  private void collectCall(Expr.Call call, Meaning scope, Formula shield, List<Demand> demands) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr argument = call.arguments().get(i);
      collect(argument, scope, shield, demands);
      if (call.definition().formals().get(i).sort() == Sort.NAT) {
        demand(Role.NAT_ARGUMENT, argument, scope, shield, demands);
      }
    }
    for (Demand inner : demandsOfBody(call, scope.inside(call))) {
      demands.add(new Demand(inner.role(), inner.value(), shield.and(inner.shield()), call, true));
    }
  }

  /** Equal demands are merged, or definitions that each use the last twice would double them. */
  private List<Demand> demandsOfBody(Expr.Call call, Meaning inside) {
    List<Demand> known = bodies.get(inside);
    if (known == null) {
      List<Demand> all = new ArrayList<>();
      collect(call.definition().body(), inside, Formula.TRUE, all);
      Map<List<Object>, Demand> merged = new LinkedHashMap<>();
      for (Demand demand : all) {
        merged.merge(
            List.of(demand.role(), demand.value()),
            demand,
            (a, b) -> new Demand(a.role(), a.value(), a.shield().or(b.shield()), a.site(), true));
      }
      known = List.copyOf(merged.values());
      bodies.put(inside, known);
    }
    return known;
  }

  private static void demand(
      Role role, Expr operand, Meaning scope, Formula shield, List<Demand> demands) {
    if (!shield.isFalse() && !condition(role, scope.quantity(operand)).isTrue()) {
      demands.add(new Demand(role, scope.quantity(operand), shield, operand, false));
    }
  }
}
