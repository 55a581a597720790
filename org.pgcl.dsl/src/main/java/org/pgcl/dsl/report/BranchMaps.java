package org.pgcl.dsl.report;

import static org.pgcl.dsl.export.Json.object;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.Configuration;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Reads;
import org.pgcl.dsl.mdp.State;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;

/**
 * The data of the maps that show which branches a strategy allows. They hold only states that a run
 * can reach, since a guard says nothing of the others.
 */
final class BranchMaps {
  private static final int MOST_TRANSITIONS = 100_000;
  private static final int MOST_CELLS = 10_000;
  private static final int MOST_VALUES = 32;
  private static final int MOST_MAPS = 24;

  private final Subject input;
  private final Subject strategy;
  private final ControlFlow flow;
  private final IdentityHashMap<Statement, List<State>> reached = new IdentityHashMap<>();

  BranchMaps(Starts starts, Subject input, Subject strategy) {
    this.input = input;
    this.strategy = strategy;
    this.flow = new ControlFlow(strategy.program());
    Mdp mdp = new Mdp(flow);
    starts.grid().forEach(values -> mdp.start(starts.state(values)));
    mdp.explore(MOST_TRANSITIONS);
    for (int node = 0; node < mdp.size(); node++) {
      Configuration at = mdp.configuration(node);
      if (!mdp.isFinal(node)) {
        reached
            .computeIfAbsent(flow.place(at.place()).statement(), key -> new ArrayList<>())
            .add(at.state());
      }
    }
  }

  /** One map for each choice that the input leaves open in some state. */
  void draw(Consumer<Object> maps) {
    List<Statement.Choice> open = input.controllerChoices();
    List<Statement.Choice> resolved = strategy.controllerChoices();
    IntStream.range(0, open.size())
        .filter(
            i -> states(resolved.get(i)).anyMatch(state -> allowed(open.get(i), state).size() > 1))
        .limit(MOST_MAPS)
        .forEach(i -> maps.accept(map(resolved.get(i))));
  }

  private Stream<State> states(Statement.Choice choice) {
    return reached.getOrDefault(choice, List.of()).stream();
  }

  private List<Integer> allowed(Statement.Choice choice, State state) {
    Evaluator evaluator = flow.evaluator(state);
    return IntStream.rangeClosed(1, choice.branches().size())
        .filter(number -> evaluator.holds(choice.branches().get(number - 1).guard()))
        .boxed()
        .toList();
  }

  private Object map(Statement.Choice choice) {
    List<Expr> guards = choice.branches().stream().map(Statement.Branch::guard).toList();
    List<Integer> slots = new Reads(flow).of(guards).stream().boxed().toList();
    List<List<Rational>> scales = slots.stream().map(slot -> scale(choice, slot)).toList();
    Map<List<Integer>, Object> cells = new LinkedHashMap<>();
    for (State state : states(choice).toList()) {
      Interrupted.check();
      List<Integer> at =
          IntStream.range(0, slots.size())
              .mapToObj(i -> scales.get(i).indexOf(state.get(slots.get(i))))
              .toList();
      if (!at.contains(-1) && cells.size() < MOST_CELLS) {
        cells.computeIfAbsent(at, key -> List.of(key, allowed(choice, state)));
      }
    }
    List<Object> variables = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Variable variable = flow.variables().get(slots.get(i));
      List<String> values =
          scales.get(i).stream().map(v -> InitialState.show(variable, v)).toList();
      variables.add(object("name", variable.name(), "values", values));
    }
    Map<String, Object> map = object("line", strategy.line().applyAsInt(choice.span()));
    map.put(
        "branches",
        choice.branches().stream().map(b -> strategy.excerpt(b.body().span())).toList());
    map.put("variables", variables);
    map.put("cells", cells.values());
    return map;
  }

  /** The values that a variable takes most often at a choice, in rising order. */
  private List<Rational> scale(Statement.Choice choice, int slot) {
    Map<Rational, Integer> counts = new LinkedHashMap<>();
    states(choice).forEach(state -> counts.merge(state.get(slot), 1, Integer::sum));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Rational, Integer>comparingByValue().reversed())
        .limit(MOST_VALUES)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
