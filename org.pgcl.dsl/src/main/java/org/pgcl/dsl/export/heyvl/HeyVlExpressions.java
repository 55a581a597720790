package org.pgcl.dsl.export.heyvl;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Inexpressible;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;

/** Writes expressions in HeyVL, where an operator's meaning follows the types of its operands. */
final class HeyVlExpressions {
  /**
   * A piece of HeyVL. An open one needs brackets as an operand: Caesar's versions group
   * differently.
   */
  private record Typed(String text, Type type, boolean isOpen) {
    String closed() {
      return isOpen ? "(" + text + ")" : text;
    }
  }

  private static final Typed ZERO = new Typed("0", Type.UINT, false);
  private static final Typed ONE = new Typed("1", Type.UINT, false);
  private static final int LONGEST = 2_000_000;

  private final Map<Variable, String> names;
  private final Set<Helper> helpers;

  /** Adds each function that it uses to {@code helpers}. */
  HeyVlExpressions(Map<Variable, String> names, Set<Helper> helpers) {
    this.names = names;
    this.helpers = helpers;
  }

  String condition(Expr expr) {
    return translate(Expressions.inline(expr)).text();
  }

  /** What may be assigned to a variable of this sort. */
  String value(Expr expr, Sort sort) {
    Typed value = translate(Expressions.inline(expr));
    return (sort == Sort.NAT ? unsigned(value) : value).text();
  }

  String probability(Expr expr) {
    return unsigned(translate(Expressions.inline(expr))).text();
  }

  /** For a quantity that is not negative in a well-defined program. It may be infinite. */
  String expectation(Expr expr) {
    Infinities.Split split = Infinities.split(Expressions.inline(expr));
    String finite = unsigned(translate(Expressions.requireSmall(split.finite()))).text();
    if (split.isInfinite() instanceof Expr.Truth truth) {
      return truth.value() ? "\\infty" : finite;
    }
    Typed isInfinite = translate(Expressions.requireSmall(split.isInfinite()));
    return "ite(" + isInfinite.text() + ", \\infty, " + finite + ")";
  }

  private Typed translate(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      Typed result = apply(apply);
      if (result.text().length() > LONGEST) {
        throw new LimitExceeded("an expression would be longer than " + LONGEST + " characters");
      }
      return result;
    } else if (expr instanceof Expr.Read read) {
      return new Typed(
          Objects.requireNonNull(names.get(read.variable())), Type.of(read.sort()), false);
    } else if (expr instanceof Expr.Literal literal) {
      boolean isWhole = literal.value().isInteger();
      return new Typed(literal.value().toString(), isWhole ? Type.UINT : Type.UREAL, !isWhole);
    } else if (expr instanceof Expr.Truth truth) {
      return new Typed(String.valueOf(truth.value()), Type.BOOL, false);
    }
    throw Inexpressible.of(
        HeyVl.FORMAT,
        expr.span(),
        "`inf` in this place",
        "it may stand in the sums, products and `ite`s of a goal or an invariant");
  }

  private Typed apply(Expr.Apply expr) {
    List<Typed> parts = expr.operands().stream().map(this::translate).toList();
    Typed first = parts.get(0);
    Typed last = parts.get(parts.size() - 1);
    return switch (expr.operator()) {
      case OR, ADD, MULTIPLY -> infix(first, expr.operator().symbol(), last);
      case AND -> infix(first, "&&", last);
      case NOT -> new Typed("!" + first.closed(), Type.BOOL, true);
      case EQUAL -> compare(first, "==", last);
      case UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
          compare(first, expr.operator().symbol(), last);
      case SUBTRACT ->
          expr.sort() == Sort.NAT
              ? infix(unsigned(first), "-", unsigned(last))
              : difference(first, last);
      case NEGATE -> difference(ZERO, first);
      case DIVIDE -> {
        Type type = first.type().join(last.type()).join(Type.UREAL);
        yield new Typed(first.closed() + " / " + last.closed(), type, true);
      }
      // Like the solver's, its remainder is never negative.
      case MODULO -> unsigned(infix(first, "%", last));
      case POWER -> power(first, expr.operand(1), last);
      case INDICATOR -> ite(first, ONE, ZERO);
      case ITE -> ite(first, parts.get(1), last);
      case MIN -> parts.stream().reduce((left, right) -> infix(left, "\\cap", right)).orElseThrow();
      case MAX -> parts.stream().reduce((left, right) -> infix(left, "\\cup", right)).orElseThrow();
      case ABS -> first.type().isSigned() ? infix(first, "\\cup", difference(ZERO, first)) : first;
      case FLOOR -> call(Helper.FLOOR, Type.INT, first.text());
      case CEIL -> call(Helper.CEIL, Type.INT, first.text());
    };
  }

  private Typed power(Typed base, Expr exponent, Typed count) {
    if (exponent instanceof Expr.Literal literal && literal.value().equals(Rational.of(2))) {
      return infix(base, "*", base);
    }
    Helper helper = Helper.valueOf("POW_" + base.type().name());
    return call(helper, base.type(), base.text() + ", " + unsigned(count).text());
  }

  private Typed difference(Typed left, Typed right) {
    Type type = left.type().join(right.type());
    if (type.isSigned()) {
      return infix(left, "-", right);
    }
    return infix(
        type == Type.UINT
            ? call(Helper.AS_INT, Type.INT, left.text())
            : call(Helper.AS_REAL, Type.REAL, left.text()),
        "-",
        right);
  }

  private Typed compare(Typed left, String symbol, Typed right) {
    return new Typed(infix(left, symbol, right).text(), Type.BOOL, true);
  }

  private Typed infix(Typed left, String symbol, Typed right) {
    Typed fitting = fit(left, right);
    return new Typed(
        fitting.closed() + " " + symbol + " " + right.closed(),
        fitting.type().join(right.type()),
        true);
  }

  private Typed ite(Typed condition, Typed then, Typed otherwise) {
    Typed fitting = fit(then, otherwise);
    return new Typed(
        "ite(" + condition.text() + ", " + fitting.text() + ", " + otherwise.text() + ")",
        fitting.type().join(otherwise.type()),
        false);
  }

  /** Caesar widens one operand to the other's type, but never both to a third. */
  private Typed fit(Typed value, Typed other) {
    Type joined = value.type().join(other.type());
    return joined == value.type() || joined == other.type()
        ? value
        : call(Helper.AS_REAL, Type.REAL, value.text());
  }

  private Typed unsigned(Typed value) {
    return switch (value.type()) {
      case INT -> call(Helper.TO_UINT, Type.UINT, value.text());
      case REAL -> call(Helper.TO_UREAL, Type.UREAL, value.text());
      default -> value;
    };
  }

  private Typed call(Helper helper, Type type, String arguments) {
    helpers.add(helper);
    return new Typed(helper.id() + "(" + arguments + ")", type, false);
  }
}
