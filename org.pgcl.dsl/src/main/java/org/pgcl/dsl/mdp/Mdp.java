package org.pgcl.dsl.mdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Statement;

/**
 * The part of a program's decision process that has been explored from some initial states, nearest
 * first. Its nodes are numbered configurations, at choices, at loop heads and at the end.
 */
public final class Mdp implements Game {
  /** Nodes with their probabilities, and the expected cost of getting there. */
  public record Action(Rational cost, List<Integer> targets, List<Rational> probabilities) {}

  /** States with longer numbers are not expanded: a few more squarings would fill the memory. */
  private static final int MOST_BITS = 2048;

  private final ControlFlow flow;
  private final Stepper stepper;
  private final Map<Configuration, Integer> numbers = new HashMap<>();
  private final List<Configuration> configurations = new ArrayList<>();
  private final List<List<Action>> actions = new ArrayList<>();
  private long transitions;
  private boolean skippedAny;

  public Mdp(ControlFlow flow) {
    this.flow = flow;
    this.stepper = new Stepper(flow);
  }

  /** Adds an initial state, and returns the step from it to the first nodes. */
  public Action start(State initial) {
    return action(stepper.run(flow.entry(), initial));
  }

  /** Expands nodes until there are none left or about this many transitions are known. */
  public void explore(long mostTransitions) {
    while (canGrow() && transitions < mostTransitions) {
      Configuration next = configurations.get(actions.size());
      boolean ends = next.place() == ControlFlow.END;
      boolean huge = !ends && next.state().bits() > MOST_BITS;
      skippedAny |= huge;
      actions.add(
          ends || huge ? List.of() : stepper.moves(next).stream().map(this::action).toList());
    }
  }

  private Action action(Stepper.Move move) {
    List<Integer> targets = new ArrayList<>();
    for (Configuration target : move.targets().keySet()) {
      Integer number = numbers.putIfAbsent(target, configurations.size());
      targets.add(number != null ? number : configurations.size());
      if (number == null) {
        configurations.add(target);
      }
    }
    transitions += targets.size();
    return new Action(move.cost(), targets, List.copyOf(move.targets().values()));
  }

  public ControlFlow flow() {
    return flow;
  }

  @Override
  public int size() {
    return configurations.size();
  }

  public boolean canGrow() {
    return actions.size() < configurations.size();
  }

  /** Whether every node that can be reached is expanded. */
  public boolean isComplete() {
    return !canGrow() && !skippedAny;
  }

  public Configuration configuration(int node) {
    return configurations.get(node);
  }

  public boolean isFinal(int node) {
    return configuration(node).place() == ControlFlow.END;
  }

  /** None for a final node, and none for one that is not expanded yet. */
  @Override
  public List<Action> actions(int node) {
    return node < actions.size() ? actions.get(node) : List.of();
  }

  @Override
  public Statement.Owner owner(int node) {
    return flow.place(configuration(node).place()).statement() instanceof Statement.Choice choice
        ? choice.owner()
        : Statement.Owner.CONTROLLER;
  }
}
