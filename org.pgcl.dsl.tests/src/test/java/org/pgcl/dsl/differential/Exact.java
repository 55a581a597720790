package org.pgcl.dsl.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.mdp.Values;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** The truth about finite programs, from the operational semantics. */
final class Exact {
  private Exact() {}

  static Expr number(Rational value) {
    return Expr.number(value, Span.NONE);
  }

  /**
   * What the goal speaks of; for termination, the least chance to end. The players are set here
   * anew, so that a mistake in the product's own table would show.
   */
  static Measure measureOf(Program program) {
    if (!(program.goal() instanceof Goal.Bound goal)) {
      return new Measure(number(Rational.ONE), false, false, false);
    }
    boolean hostileIsHigh = goal.side() == Goal.Side.UPPER;
    boolean controllerIsHigh = goal.synthesizes() ? !hostileIsHigh : hostileIsHigh;
    return new Measure(goal.post(), goal.countsCost(), controllerIsHigh, hostileIsHigh);
  }

  static Evaluator at(Map<String, Rational> state) {
    return new Evaluator(variable -> state.get(variable.name()));
  }

  /** One for each state; empty where some run from it is ill defined. */
  static List<Optional<ExtendedRational>> values(
      Program program, Measure measure, List<Map<String, Rational>> states) {
    try {
      Mdp mdp = new Mdp(new ControlFlow(program));
      List<Mdp.Action> starts = explore(mdp, states);
      Values values = measure.on(mdp, ExtendedRational.ZERO);
      return starts.stream().map(start -> Optional.of(values.of(start))).toList();
    } catch (Evaluator.Undefined undefined) {
      return states.size() == 1
          ? List.of(Optional.empty())
          : states.stream().map(each -> values(program, measure, List.of(each)).get(0)).toList();
    }
  }

  static List<Mdp.Action> explore(Mdp mdp, List<Map<String, Rational>> states) {
    List<Mdp.Action> starts =
        states.stream().map(each -> mdp.start(mdp.flow().state(v -> each.get(v.name())))).toList();
    mdp.explore(Long.MAX_VALUE);
    return starts;
  }

  static boolean isInitial(Program program, Map<String, Rational> state) {
    for (Declaration declaration : program.declarations()) {
      Rational value = state.get(declaration.variable().name());
      if (isPast(value, declaration.low(), -1) || isPast(value, declaration.high(), 1)) {
        return false;
      }
    }
    return program.requirements().stream().allMatch(at(state)::holds);
  }

  private static boolean isPast(Rational value, Declaration.@Nullable End end, int direction) {
    return end != null && direction * value.compareTo(end.value()) >= (end.isOpen() ? 0 : 1);
  }

  static Program withBody(Program program, Statement body) {
    return new Program(program.declarations(), List.of(), List.of(), program.goal(), body);
  }

  /** What is left to run when this loop is about to test its guard. */
  static Program fromTheHeadOf(Statement.Loop loop, Program program) {
    return withBody(program, new Statement.Block(rest(program.body(), loop), Span.NONE));
  }

  private static List<Statement> rest(Statement statement, Statement.Loop loop) {
    List<Statement> rest = new ArrayList<>();
    for (Statement child : Statements.children(statement)) {
      if (rest.isEmpty()) {
        rest.addAll(rest(child, loop));
      } else if (statement instanceof Statement.Block) {
        rest.add(child);
      }
    }
    if (statement == loop || (statement instanceof Statement.Loop && !rest.isEmpty())) {
      rest.add(statement);
    }
    return rest;
  }
}
