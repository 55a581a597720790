package org.pgcl.dsl.mdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * A program as numbered places. Control only ever moves to a lower number, except from a loop's
 * head into its body.
 */
public final class ControlFlow {
  /** The place after the last statement. */
  public static final int END = 0;

  /** A statement other than a block, with where its arms start, or else what comes next. */
  public record Place(Statement statement, List<Integer> successors) {}

  private final List<Variable> variables;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final int entry;

  public ControlFlow(Program program) {
    this.variables = program.variables();
    variables.forEach(variable -> slots.put(variable, slots.size()));
    places.add(new Place(program.body(), List.of()));
    this.entry = link(program.body(), END);
  }

  private int link(Statement statement, int next) {
    List<Statement> arms = Statements.children(statement);
    if (statement instanceof Statement.Block) {
      int start = next;
      for (int i = arms.size() - 1; i >= 0; i--) {
        start = link(arms.get(i), start);
      }
      return start;
    }
    if (statement instanceof Statement.Loop loop) {
      int head = add(loop, List.of());
      places.set(head, new Place(loop, List.of(link(loop.body(), head), next)));
      return head;
    }
    return add(
        statement,
        arms.isEmpty() ? List.of(next) : arms.stream().map(arm -> link(arm, next)).toList());
  }

  private int add(Statement statement, List<Integer> successors) {
    places.add(new Place(statement, successors));
    return places.size() - 1;
  }

  public int entry() {
    return entry;
  }

  public int size() {
    return places.size();
  }

  /** Not for {@link #END}. */
  public Place place(int number) {
    return places.get(number);
  }

  public List<Variable> variables() {
    return variables;
  }

  public int slot(Variable variable) {
    return Objects.requireNonNull(slots.get(variable));
  }

  public State state(Function<Variable, Rational> values) {
    return new State(variables.stream().map(values).toArray(Rational[]::new));
  }

  public Evaluator evaluator(State state) {
    return new Evaluator(variable -> state.get(slot(variable)));
  }
}
