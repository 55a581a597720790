package org.pgcl.dsl.differential;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * A second opinion on the exact values, since refutation rests on the code behind them. It builds
 * no graph and picks no strategies: it raises a table for each loop from 0, in floating point. An
 * ill-defined step is worth NaN, which spreads to the states that can reach it.
 */
final class ValueIteration {
  private static final int MOST_SWEEPS = 1 << 19;
  private static final double TOLERANCE = 1e-6;

  /** The least growth in a sweep that shows a value to be infinite, if it lasts. */
  private static final double LASTING_GROWTH = 1e-9;

  /** Tables are indexed by state. */
  private interface Transformer extends UnaryOperator<double[]> {}

  /** The value in one state, from the tables that the statement's arms or its post have. */
  private interface Row extends ToDoubleFunction<double[][]> {}

  private final Measure measure;
  private final List<Map<String, Rational>> states;

  private ValueIteration(Measure measure, List<Map<String, Rational>> states) {
    this.measure = measure;
    this.states = states;
  }

  /** Whether the iteration tends to these values, one for each state of the space. */
  static boolean confirms(
      List<Optional<ExtendedRational>> exact, Program program, Measure measure, Space space) {
    ValueIteration iteration = new ValueIteration(measure, space.states());
    Transformer transformer = iteration.compile(program.body());
    double[] post =
        space.states().stream()
            .mapToDouble(state -> approximate(Exact.at(state).value(measure.post())))
            .toArray();
    double[] earlier = transformer.apply(post);
    for (int sweeps = 128; sweeps <= MOST_SWEEPS; sweeps *= 2) {
      double[] now = earlier;
      for (int sweep = 0; sweep < sweeps; sweep++) {
        now = transformer.apply(post);
      }
      boolean agrees = sweeps > 128;
      for (int i = 0; i < now.length; i++) {
        agrees &= fits(exact.get(i), now[i], (now[i] - earlier[i]) / sweeps);
      }
      if (agrees) {
        return true;
      }
      earlier = now;
    }
    return false;
  }

  private static boolean fits(Optional<ExtendedRational> exact, double value, double growth) {
    if (exact.isEmpty()) {
      return Double.isNaN(value);
    }
    double wanted = approximate(exact.get());
    return exact.get().isInfinite()
        ? value == wanted || growth > LASTING_GROWTH
        : Math.abs(wanted - value) <= TOLERANCE * (1 + wanted) && growth <= LASTING_GROWTH;
  }

  private static double approximate(ExtendedRational value) {
    return value.isInfinite() ? Double.POSITIVE_INFINITY : approximate(value.finite());
  }

  private static double approximate(Rational value) {
    return value.numerator().doubleValue() / value.denominator().doubleValue();
  }

  private Transformer compile(Statement statement) {
    List<Transformer> arms = Statements.children(statement).stream().map(this::compile).toList();
    if (statement instanceof Statement.Block) {
      return post -> {
        double[] values = post;
        for (Transformer part : Lists.reverse(arms)) {
          values = part.apply(values);
        }
        return values;
      };
    }
    List<Row> rows = states.stream().map(state -> rowOrNaN(statement, state)).toList();
    if (statement instanceof Statement.Loop) {
      double[][] head = {new double[states.size()]};
      return post -> head[0] = apply(rows, arms.get(0).apply(head[0]), post);
    }
    return post ->
        arms.isEmpty()
            ? apply(rows, post)
            : apply(rows, arms.stream().map(arm -> arm.apply(post)).toArray(double[][]::new));
  }

  private static double[] apply(List<Row> rows, double[]... tables) {
    double[] values = new double[rows.size()];
    Arrays.setAll(values, i -> rows.get(i).applyAsDouble(tables));
    return values;
  }

  private Row rowOrNaN(Statement statement, Map<String, Rational> state) {
    return Steps.isDefined(statement, state) ? row(statement, state) : tables -> Double.NaN;
  }

  private Row row(Statement statement, Map<String, Rational> state) {
    Evaluator at = Exact.at(state);
    int here = states.indexOf(state);
    if (statement instanceof Statement.Tick tick) {
      double amount = measure.countsCost() ? approximate(at.value(tick.amount())) : 0;
      return tables -> amount + tables[0][here];
    } else if (statement instanceof Statement.Flip flip) {
      double chance = approximate(at.value(flip.probability()));
      return tables -> weigh(chance, tables[0][here]) + weigh(1 - chance, tables[1][here]);
    } else if (statement instanceof Statement.Assignment assignment) {
      return draw(assignment, state);
    } else if (statement instanceof Statement.Choice choice) {
      return pick(choice, at, here);
    }
    int arm = at.holds(Steps.guardOf(statement)) ? 0 : 1;
    return tables -> tables[arm][here];
  }

  private Row draw(Statement.Assignment assignment, Map<String, Rational> state) {
    Row sum = tables -> 0;
    for (Statement.Outcome outcome : assignment.outcomes()) {
      Map<String, Rational> next = new HashMap<>(state);
      next.put(assignment.target().name(), Exact.at(state).finite(outcome.value()));
      int there = states.indexOf(next);
      double chance = approximate(Exact.at(state).value(outcome.probability()));
      Row others = sum;
      sum = tables -> others.applyAsDouble(tables) + weigh(chance, tables[0][there]);
    }
    return sum;
  }

  private Row pick(Statement.Choice choice, Evaluator at, int here) {
    boolean high =
        choice.owner() == Statement.Owner.CONTROLLER
            ? measure.controllerMaximizes()
            : measure.adversaryMaximizes();
    List<Integer> enabled = Steps.enabled(choice, at);
    return tables -> {
      double best = tables[enabled.get(0)][here];
      for (int arm : enabled) {
        best = high ? Math.max(best, tables[arm][here]) : Math.min(best, tables[arm][here]);
      }
      return best;
    };
  }

  private static double weigh(double chance, double value) {
    return chance == 0 ? 0 : chance * value;
  }
}
