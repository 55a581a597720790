package org.pgcl.dsl.calculus;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;

/**
 * The normal form of an expression, which has its value wherever it is defined. A Boolean
 * expression's number is 1 or 0. Not thread-safe.
 */
public final class Meaning {
  private record Use(Definition definition, List<Term> arguments) {}

  private final Map<Use, Meaning> uses;
  private final List<Term> arguments;
  private final IdentityHashMap<Expr, Quantity> quantities = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Formula> formulas = new IdentityHashMap<>();

  public Meaning() {
    this(new HashMap<>(), List.of());
  }

  private Meaning(Map<Use, Meaning> uses, List<Term> arguments) {
    this.uses = uses;
    this.arguments = arguments;
  }

  /** The meanings in the body of the called definition; one object for equal calls. */
  Meaning inside(Expr.Call call) {
    List<Term> values = call.arguments().stream().map(this::term).toList();
    Definition.requireFewUses(uses.size());
    return uses.computeIfAbsent(
        new Use(call.definition(), values), use -> new Meaning(uses, values));
  }

  /** For an expression whose type rules out infinity. */
  public Term term(Expr expr) {
    return quantity(expr).finite();
  }

  public Quantity quantity(Expr expr) {
    Quantity quantity = quantities.get(expr);
    if (quantity == null) {
      try {
        quantity = translate(expr);
      } catch (LimitExceeded limit) {
        throw LimitReached.at(expr.span(), limit);
      }
      quantities.put(expr, quantity);
    }
    return quantity;
  }

  public Formula formula(Expr expr) {
    Formula formula = formulas.get(expr);
    if (formula == null) {
      formula = expr instanceof Expr.Apply apply ? connect(apply) : quantity(expr).isZero().not();
      formulas.put(expr, formula);
    }
    return formula;
  }

  private Quantity translate(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return expr.sort() == Sort.BOOL
          ? Quantity.of(Cases.indicator(formula(expr)))
          : combine(apply);
    } else if (expr instanceof Expr.Read read) {
      return Quantity.of(Term.of(read.variable()));
    } else if (expr instanceof Expr.Literal literal) {
      return Quantity.of(Term.of(literal.value()));
    } else if (expr instanceof Expr.Truth truth) {
      return Quantity.of(truth.value() ? Term.ONE : Term.ZERO);
    } else if (expr instanceof Expr.Formal formal) {
      return Quantity.of(arguments.get(formal.index()));
    } else if (expr instanceof Expr.Call call) {
      return inside(call).quantity(call.definition().body());
    }
    return Quantity.INFINITY;
  }

  private Formula connect(Expr.Apply expr) {
    Expr left = expr.operand(0);
    Expr right = expr.operand(expr.operands().size() - 1);
    return switch (expr.operator()) {
      case OR -> Formula.any(expr.operands().stream().map(this::formula).toList());
      case AND -> Formula.all(expr.operands().stream().map(this::formula).toList());
      case NOT -> formula(left).not();
      case ITE -> Formula.ite(formula(left), formula(expr.operand(1)), formula(right));
      case EQUAL -> equal(left, right);
      case UNEQUAL -> equal(left, right).not();
      case AT_MOST -> quantity(left).atMost(quantity(right));
      case AT_LEAST -> quantity(right).atMost(quantity(left));
      case LESS -> quantity(right).atMost(quantity(left)).not();
      case GREATER -> quantity(left).atMost(quantity(right)).not();
      default -> Comparisons.zero(term(expr)).not();
    };
  }

  private Formula equal(Expr left, Expr right) {
    return left.sort() == Sort.BOOL
        ? formula(left).iff(formula(right))
        : quantity(left).equalTo(quantity(right));
  }

  private Quantity combine(Expr.Apply expr) {
    Expr left = expr.operand(0);
    Expr right = expr.operand(expr.operands().size() - 1);
    return switch (expr.operator()) {
      case INDICATOR -> quantity(left);
      case ITE -> Quantity.ite(formula(left), quantity(expr.operand(1)), quantity(right));
      case ADD -> quantity(left).add(quantity(right));
      case SUBTRACT -> {
        Quantity difference = quantity(left).add(Quantity.of(term(right).negate()));
        yield expr.sort() == Sort.NAT ? difference.max(Quantity.ZERO) : difference;
      }
      case MULTIPLY -> quantity(left).multiply(quantity(right));
      case DIVIDE -> quantity(left).multiply(Quantity.of(Arithmetic.reciprocal(term(right))));
      case MODULO -> Quantity.of(Arithmetic.modulo(term(left), term(right)));
      case POWER -> Quantity.of(Arithmetic.power(term(left), term(right)));
      case NEGATE -> Quantity.of(term(left).negate());
      case ABS -> Quantity.of(Cases.abs(term(left)));
      case FLOOR -> Quantity.of(Arithmetic.floor(term(left)));
      case CEIL -> Quantity.of(Arithmetic.ceil(term(left)));
      case MIN -> Quantity.extremum(Atom.Kind.MIN, operands(expr));
      case MAX -> Quantity.extremum(Atom.Kind.MAX, operands(expr));
      default -> throw new IllegalArgumentException(expr.operator() + " gives no number");
    };
  }

  private List<Quantity> operands(Expr.Apply expr) {
    return expr.operands().stream().map(this::quantity).toList();
  }
}
