package org.pgcl.dsl.mdp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;

/**
 * The operational semantics, in steps from one stop to the next. The stops are the choices, the
 * loop heads and the end. An ill-defined step throws {@link Evaluator.Undefined}.
 */
final class Stepper {
  private static final int MOST_PATHS = 200_000;

  /**
   * Where a run goes from some configuration until it next stops, and what that costs on average.
   */
  record Move(Rational cost, Map<Configuration, Rational> targets) {}

  private final ControlFlow flow;

  Stepper(ControlFlow flow) {
    this.flow = flow;
  }

  /** One move for each enabled branch; at a loop's head, the one that the guard selects. */
  List<Move> moves(Configuration stop) {
    ControlFlow.Place place = flow.place(stop.place());
    Evaluator evaluator = flow.evaluator(stop.state());
    if (place.statement() instanceof Statement.Loop loop) {
      return List.of(
          run(place.successors().get(evaluator.holds(loop.guard()) ? 0 : 1), stop.state()));
    }
    List<Statement.Branch> branches = ((Statement.Choice) place.statement()).branches();
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      if (evaluator.holds(branches.get(i).guard())) {
        moves.add(run(place.successors().get(i), stop.state()));
      }
    }
    require(!moves.isEmpty());
    return moves;
  }

  /** Goes through the places from high to low, so that paths which meet again are merged. */
  Move run(int start, State initial) {
    NavigableMap<Integer, Map<State, Rational>> pending = new TreeMap<>();
    Map<Configuration, Rational> targets = new LinkedHashMap<>();
    Rational cost = Rational.ZERO;
    put(pending, start, initial, Rational.ONE);
    while (!pending.isEmpty()) {
      Interrupted.check();
      int number = pending.lastKey();
      Map<State, Rational> states = pending.pollLastEntry().getValue();
      if (states.size() > MOST_PATHS) {
        throw new LimitExceeded("one step leads to more than " + MOST_PATHS + " states");
      }
      for (Map.Entry<State, Rational> entry : states.entrySet()) {
        if (isStop(number)) {
          targets.put(new Configuration(number, entry.getKey()), entry.getValue());
        } else {
          cost = cost.add(execute(flow.place(number), entry.getKey(), entry.getValue(), pending));
        }
      }
    }
    return new Move(cost, targets);
  }

  private boolean isStop(int number) {
    Statement statement = flow.place(number).statement();
    return number == ControlFlow.END
        || statement instanceof Statement.Choice
        || statement instanceof Statement.Loop;
  }

  /** Passes the weight on to the next places, and returns the cost that it incurs here. */
  private Rational execute(
      ControlFlow.Place place,
      State state,
      Rational weight,
      NavigableMap<Integer, Map<State, Rational>> pending) {
    Evaluator evaluator = flow.evaluator(state);
    List<Integer> next = place.successors();
    if (place.statement() instanceof Statement.Tick tick) {
      Rational amount = evaluator.finite(tick.amount());
      require(amount.signum() >= 0);
      put(pending, next.get(0), state, weight);
      return amount.multiply(weight);
    } else if (place.statement() instanceof Statement.Conditional conditional) {
      put(pending, next.get(evaluator.holds(conditional.guard()) ? 0 : 1), state, weight);
    } else if (place.statement() instanceof Statement.Flip flip) {
      Rational left = weight.multiply(probability(evaluator, flip.probability()));
      put(pending, next.get(0), state, left);
      put(pending, next.get(1), state, weight.subtract(left));
    } else if (place.statement() instanceof Statement.Assignment assignment) {
      Rational total = Rational.ZERO;
      for (Statement.Outcome outcome : assignment.outcomes()) {
        Rational chance = probability(evaluator, outcome.probability());
        total = total.add(chance);
        if (!chance.isZero()) {
          Rational value = evaluator.finite(outcome.value());
          require(assignment.target().sort() != Sort.NAT || value.signum() >= 0);
          put(
              pending,
              next.get(0),
              state.with(flow.slot(assignment.target()), value),
              weight.multiply(chance));
        }
      }
      require(total.equals(Rational.ONE));
    }
    return Rational.ZERO;
  }

  private static Rational probability(Evaluator evaluator, Expr expr) {
    Rational value = evaluator.finite(expr);
    require(value.signum() >= 0 && value.compareTo(Rational.ONE) <= 0);
    return value;
  }

  private static void put(
      NavigableMap<Integer, Map<State, Rational>> pending,
      int place,
      State state,
      Rational weight) {
    if (!weight.isZero()) {
      pending
          .computeIfAbsent(place, key -> new LinkedHashMap<>())
          .merge(state, weight, Rational::add);
    }
  }

  private static void require(boolean defined) {
    if (!defined) {
      throw new Evaluator.Undefined();
    }
  }
}
