package org.pgcl.dsl.program;

import java.util.List;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;

/**
 * A well-typed expression in the shape the user wrote it, which decides what shields what. Proofs
 * work on its normal form instead.
 */
public sealed interface Expr {
  Sort sort();

  Span span();

  /** A number {@code >= 0}: {@code NAT} when written without a point, else {@code REAL}. */
  record Literal(Rational value, Sort sort, Span span) implements Expr {}

  /** {@code true} or {@code false}. */
  record Truth(boolean value, Span span) implements Expr {
    @Override
    public Sort sort() {
      return Sort.BOOL;
    }
  }

  /** {@code inf}. */
  record Infinity(Span span) implements Expr {
    @Override
    public Sort sort() {
      return Sort.REAL;
    }
  }

  /** The value of a variable. */
  record Read(Variable variable, Span span) implements Expr {
    @Override
    public Sort sort() {
      return variable.sort();
    }
  }

  /** A formal parameter of the enclosing definition, by position. */
  record Formal(int index, Sort sort, Span span) implements Expr {}

  /** A use of a {@code const} or a {@code fun}. */
  record Call(Definition definition, List<Expr> arguments, Span span) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Sort sort() {
      return definition.body().sort();
    }
  }

  /** An operator with its operands. A chain of comparisons is their conjunction. */
  record Apply(Operator operator, List<Expr> operands, Sort sort, Span span) implements Expr {
    public Apply {
      operands = List.copyOf(operands);
    }

    public Expr operand(int index) {
      return operands.get(index);
    }
  }

  static Expr apply(Operator operator, List<Expr> operands, Span span) {
    Sort sort = operator.resultSort(operands.stream().map(Expr::sort).toList());
    return new Apply(operator, operands, sort, span);
  }

  static Expr apply(Operator operator, Expr... operands) {
    return apply(operator, List.of(operands), Span.NONE);
  }

  /** Any fraction, spelled with {@code -} and {@code /} where it needs them. */
  static Expr number(Rational value, Span span) {
    Expr numerator = new Literal(Rational.of(value.numerator().abs()), Sort.NAT, span);
    Expr signed = value.signum() < 0 ? apply(Operator.NEGATE, List.of(numerator), span) : numerator;
    if (value.isInteger()) {
      return signed;
    }
    Expr denominator = new Literal(Rational.of(value.denominator()), Sort.NAT, span);
    return apply(Operator.DIVIDE, List.of(signed, denominator), span);
  }
}
