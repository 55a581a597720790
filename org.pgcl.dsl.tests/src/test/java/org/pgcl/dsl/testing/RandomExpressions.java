package org.pgcl.dsl.testing;

import static org.pgcl.dsl.program.Operator.ABS;
import static org.pgcl.dsl.program.Operator.ADD;
import static org.pgcl.dsl.program.Operator.AND;
import static org.pgcl.dsl.program.Operator.AT_LEAST;
import static org.pgcl.dsl.program.Operator.AT_MOST;
import static org.pgcl.dsl.program.Operator.CEIL;
import static org.pgcl.dsl.program.Operator.DIVIDE;
import static org.pgcl.dsl.program.Operator.EQUAL;
import static org.pgcl.dsl.program.Operator.FLOOR;
import static org.pgcl.dsl.program.Operator.GREATER;
import static org.pgcl.dsl.program.Operator.INDICATOR;
import static org.pgcl.dsl.program.Operator.ITE;
import static org.pgcl.dsl.program.Operator.LESS;
import static org.pgcl.dsl.program.Operator.MAX;
import static org.pgcl.dsl.program.Operator.MIN;
import static org.pgcl.dsl.program.Operator.MODULO;
import static org.pgcl.dsl.program.Operator.MULTIPLY;
import static org.pgcl.dsl.program.Operator.NEGATE;
import static org.pgcl.dsl.program.Operator.NOT;
import static org.pgcl.dsl.program.Operator.OR;
import static org.pgcl.dsl.program.Operator.POWER;
import static org.pgcl.dsl.program.Operator.SUBTRACT;
import static org.pgcl.dsl.program.Operator.UNEQUAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;

/** Well-typed expressions with every operator, and states for them. Not all are defined. */
public final class RandomExpressions {
  public static final String HEADER = "bool b; nat m, n; int z; real r, s;";
  public static final Variable B = new Variable("b", Sort.BOOL);
  public static final Variable M = new Variable("m", Sort.NAT);
  public static final Variable N = new Variable("n", Sort.NAT);
  public static final Variable Z = new Variable("z", Sort.INT);
  public static final Variable R = new Variable("r", Sort.REAL);
  public static final Variable S = new Variable("s", Sort.REAL);

  private RandomExpressions() {}

  public static Arbitrary<Valuation> states() {
    Arbitrary<Rational> natural = Arbitraries.integers().between(0, 4).map(Rational::of);
    Arbitrary<Rational> real = Arbitraries.integers().between(-6, 6).map(n -> Rational.of(n, 4));
    return Combinators.combine(
            Arbitraries.of(Rational.ZERO, Rational.ONE),
            natural,
            natural,
            Arbitraries.integers().between(-4, 4).map(Rational::of),
            real,
            real)
        .as((b, m, n, z, r, s) -> new Valuation(Map.of(B, b, M, m, N, n, Z, z, R, r, S, s)));
  }

  /** Empty where the expression is not defined. */
  public static Optional<ExtendedRational> value(Expr expr, Valuation state) {
    try {
      return Optional.of(new Evaluator(state::value).value(expr));
    } catch (Evaluator.Undefined undefined) {
      return Optional.empty();
    }
  }

  /** Numbers, possibly infinite, and conditions. */
  public static Arbitrary<Expr> any(int depth) {
    return Arbitraries.oneOf(extended(depth), reals(depth), conditions(depth));
  }

  public static Arbitrary<Expr> integers(int depth) {
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(
            reads(M, N, Z), Arbitraries.of("0", "1", "2", "3").map(RandomExpressions::literal));
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Expr> inner = Arbitraries.lazy(() -> integers(depth - 1));
    Arbitrary<Expr> test = Arbitraries.lazy(() -> conditions(depth - 1));
    return Arbitraries.oneOf(
        leaves,
        apply(List.of(inner, inner), ADD, SUBTRACT, MULTIPLY),
        apply(List.of(inner, inner), SUBTRACT, MODULO, MIN, MAX),
        apply(List.of(inner), NEGATE, ABS),
        apply(List.of(leaves, leaves), POWER),
        apply(List.of(Arbitraries.lazy(() -> reals(depth - 1))), FLOOR, CEIL),
        apply(List.of(test), INDICATOR),
        apply(List.of(test, inner, inner), ITE));
  }

  public static Arbitrary<Expr> reals(int depth) {
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(
            reads(R, S), Arbitraries.of("0.5", "2.0", "0.75").map(RandomExpressions::literal));
    if (depth == 0) {
      return Arbitraries.oneOf(leaves, integers(0));
    }
    Arbitrary<Expr> inner = Arbitraries.lazy(() -> reals(depth - 1));
    return Arbitraries.oneOf(
        Arbitraries.lazy(() -> integers(depth)),
        apply(List.of(inner, inner), ADD, SUBTRACT),
        apply(List.of(inner, inner), MULTIPLY, DIVIDE),
        apply(List.of(inner, inner, inner), MIN, MAX),
        apply(List.of(inner), NEGATE, ABS),
        apply(List.of(leaves, integers(0)), POWER),
        apply(List.of(Arbitraries.lazy(() -> conditions(depth - 1)), inner, inner), ITE));
  }

  private static Arbitrary<Expr> extended(int depth) {
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(Arbitraries.just(new Expr.Infinity(Span.NONE)), reals(0));
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Expr> inner = Arbitraries.lazy(() -> extended(depth - 1));
    Arbitrary<Expr> finite = Arbitraries.lazy(() -> reals(depth - 1));
    return Arbitraries.oneOf(
        finite,
        apply(List.of(inner, inner), ADD, MULTIPLY, MIN, MAX),
        apply(List.of(inner, finite), SUBTRACT, DIVIDE, MULTIPLY),
        apply(List.of(Arbitraries.lazy(() -> conditions(depth - 1)), inner, inner), ITE));
  }

  public static Arbitrary<Expr> conditions(int depth) {
    Arbitrary<Expr> number = Arbitraries.lazy(() -> depth == 0 ? reals(0) : extended(depth - 1));
    Arbitrary<Expr> comparison =
        apply(List.of(number, number), EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST);
    if (depth == 0) {
      return Arbitraries.oneOf(reads(B), comparison, comparison);
    }
    Arbitrary<Expr> inner = Arbitraries.lazy(() -> conditions(depth - 1));
    Arbitrary<Expr> whole = Arbitraries.lazy(() -> integers(depth - 1));
    return Arbitraries.oneOf(
        comparison,
        apply(List.of(whole, whole), EQUAL, LESS, AT_MOST),
        apply(List.of(inner, inner), AND, OR, EQUAL),
        apply(List.of(inner), NOT));
  }

  private static Arbitrary<Expr> apply(List<Arbitrary<Expr>> operands, Operator... operators) {
    return Combinators.combine(
            Arbitraries.of(operators), Combinators.combine(operands).as(List::copyOf))
        .as((operator, parts) -> Expr.apply(operator, parts, Span.NONE));
  }

  private static Arbitrary<Expr> reads(Variable... variables) {
    return Arbitraries.of(variables).map(variable -> new Expr.Read(variable, Span.NONE));
  }

  private static Expr literal(String text) {
    return new Expr.Literal(
        Rational.parse(text), text.contains(".") ? Sort.REAL : Sort.NAT, Span.NONE);
  }
}
