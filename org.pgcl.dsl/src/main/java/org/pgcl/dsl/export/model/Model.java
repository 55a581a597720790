package org.pgcl.dsl.export.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;

/**
 * A program from one initial state as guarded commands over a program counter, the form that model
 * checkers take. All its expressions are {@linkplain Plain plain}.
 *
 * @param constants the variables that are never assigned, except the fractions, which are written
 *     in
 * @param rewards what a run earns for each visit to a place
 * @param query null if the program has no goal
 */
record Model(
    List<Variable> constants,
    List<Variable> variables,
    InitialState initial,
    int places,
    List<Command> commands,
    List<Reward> rewards,
    @Nullable Query query) {
  /** The program counter. */
  static final Variable PLACE = Variable.symbol("pc", 0, Sort.NAT);

  /** A step that may be taken at a place where the guard holds. */
  record Command(int place, String comment, Expr guard, List<Update> updates) {}

  /** One outcome of a command. */
  record Update(Expr probability, Map<Variable, Expr> assignments, int next) {}

  record Reward(int place, Expr amount) {}

  /** What is asked of the model. */
  enum Kind {
    /** The probability of reaching the target. */
    PROBABILITY,
    /** The expected sum of all rewards, also on runs that never end. */
    TOTAL_REWARD
  }

  /** A quantity, and in which direction the choices push it. */
  record Query(Kind kind, boolean maximizes, Expr target) {}

  static Expr isAt(int place, Expr guard) {
    Expr at =
        Expr.apply(
            Operator.EQUAL,
            new Expr.Read(PLACE, Span.NONE),
            Plain.number(BigInteger.valueOf(place)));
    return Expressions.isTrue(guard) ? at : Expr.apply(Operator.AND, at, guard);
  }

  /** An identifier for each constant and variable, and for the program counter. */
  Map<Variable, String> names(Names names) {
    Map<Variable, String> all =
        names.of(Stream.concat(constants.stream(), variables.stream()).toList());
    all.put(PLACE, names.fresh("pc"));
    return all;
  }

  Expr initialValue(Variable variable) {
    Rational value = initial.value(variable);
    return variable.sort() == Sort.BOOL
        ? new Expr.Truth(!value.isZero(), Span.NONE)
        : Expr.number(value, Span.NONE);
  }
}
