package org.pgcl.dsl.report;

import static org.pgcl.dsl.export.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.mdp.State;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;

/** The data of the plots that set the goal's bound against the values of the decision process. */
final class Curves {
  private static final int MOST_TRANSITIONS = 5000;

  /** Where the process goes on and on, a small part of it gives a lower bound quickly. */
  private static final int TRANSITIONS_FOR_A_BOUND = 400;

  private static final int LONGEST_FRACTION = 24;

  private final Starts starts;
  private final Program input;
  private final Goal.Bound goal;
  private final @Nullable Program strategy;

  Curves(Starts starts, Program input, Goal.Bound goal, @Nullable Program strategy) {
    this.starts = starts;
    this.input = input;
    this.goal = goal;
    this.strategy = strategy;
  }

  /** One plot for each variable with several values; a single point if there is none. */
  void draw(Consumer<Object> plots) {
    List<Variable> varied = starts.varied();
    if (varied.isEmpty()) {
      plots.accept(plot("", Set.of(), List.of(point("start", starts.centre()))));
    }
    for (Variable variable : varied) {
      List<Map<Variable, Rational>> states = starts.along(starts.centre(), variable);
      if (states.size() > 2 || variable.equals(varied.get(0))) {
        List<Object> points = new ArrayList<>();
        for (Map<Variable, Rational> values : states) {
          Rational value = Objects.requireNonNull(values.get(variable));
          points.add(point(InitialState.show(variable, value), values));
        }
        plots.accept(plot(variable.name(), Set.of(variable), points));
      }
    }
  }

  private Object plot(String axis, Set<Variable> varied, List<Object> points) {
    String optimum = goal.synthesizes() ? "best strategy" : "worst strategy";
    String others = starts.describeCentre(varied);
    return object("axis", axis, "others", others, "optimum", optimum, "points", points);
  }

  private Object point(String label, Map<Variable, Rational> values) {
    State state = starts.state(values);
    Map<String, Object> point = object("label", label);
    Goal.Bound proved = strategy != null && strategy.goal() instanceof Goal.Bound own ? own : goal;
    Expr threshold = proved.threshold();
    if (threshold != null) {
      put(
          point,
          "bound",
          () -> shown(new ControlFlow(input).evaluator(state).value(threshold), true));
    }
    put(point, "optimum", () -> value(input, goal, state));
    Program resolved = strategy;
    if (resolved != null) {
      put(point, "strategy", () -> value(resolved, proved, state));
    }
    return point;
  }

  /** An unproved program may be ill-defined, and any may outgrow a limit. That leaves a gap. */
  private static void put(Map<String, Object> point, String key, Supplier<Object> value) {
    try {
      point.put(key, value.get());
    } catch (Evaluator.Undefined | LimitExceeded gap) {
      point.remove(key);
    }
  }

  private static Object value(Program program, Goal.Bound goal, State state) {
    Mdp mdp = explore(program, state, MOST_TRANSITIONS);
    if (!mdp.isComplete()) {
      mdp = explore(program, state, TRANSITIONS_FOR_A_BOUND);
    }
    Mdp.Action start = mdp.start(state);
    return shown(Measure.of(goal).on(mdp, ExtendedRational.ZERO).of(start), mdp.isComplete());
  }

  private static Mdp explore(Program program, State state, int transitions) {
    Mdp mdp = new Mdp(new ControlFlow(program));
    mdp.start(state);
    mdp.explore(transitions);
    return mdp;
  }

  private static Object shown(ExtendedRational value, boolean isExact) {
    String text = value.toString();
    if (text.length() > LONGEST_FRACTION) {
      text = "about " + value.finite().approximate(8);
    }
    Map<String, Object> shown = object("text", text, "exact", isExact || value.isInfinite());
    if (!value.isInfinite()) {
      shown.put("value", value.finite().approximate(12));
    }
    return shown;
  }
}
