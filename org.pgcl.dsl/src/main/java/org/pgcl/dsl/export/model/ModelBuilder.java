package org.pgcl.dsl.export.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Inexpressible;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.export.model.Model.Command;
import org.pgcl.dsl.export.model.Model.Kind;
import org.pgcl.dsl.export.model.Model.Query;
import org.pgcl.dsl.export.model.Model.Reward;
import org.pgcl.dsl.export.model.Model.Update;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** Makes a {@link Model}, with one place for each statement. */
final class ModelBuilder {
  private final String format;
  private final boolean holdsFractions;
  private final Subject subject;
  private final InitialState initial;
  private final Set<Variable> assigned;
  private final Translation translation;
  private final List<Command> commands = new ArrayList<>();
  private final List<Reward> rewards = new ArrayList<>();

  /** {@code holdsFractions} says whether the format's variables can. */
  ModelBuilder(String format, boolean holdsFractions, Subject subject, InitialState initial) {
    this.format = format;
    this.holdsFractions = holdsFractions;
    this.subject = subject;
    this.initial = initial;
    this.assigned = Statements.assigned(subject.program().body());
    this.translation =
        new Translation(
            format,
            subject.program().variables().stream()
                .filter(variable -> variable.sort() == Sort.REAL && !assigned.contains(variable))
                .collect(Collectors.toMap(variable -> variable, initial::value)));
  }

  Model build() {
    List<Variable> constants = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    for (Declaration declaration : subject.program().declarations()) {
      Variable variable = declaration.variable();
      if (assigned.contains(variable)) {
        requireStorable(variable, initial.value(variable).isInteger(), declaration.span());
        variables.add(variable);
      } else if (variable.sort() != Sort.REAL) {
        constants.add(variable);
      }
    }
    ControlFlow flow = initial.flow();
    IntStream.range(1, flow.size())
        .boxed()
        .sorted(Comparator.comparingInt(place -> flow.place(place).statement().span().offset()))
        .forEach(place -> translate(place, flow.place(place)));
    Query query = query();
    // A final state pays once, so a run must move on from it.
    boolean paysAtEnd = rewards.stream().anyMatch(reward -> reward.place() == ControlFlow.END);
    int rest = paysAtEnd ? flow.size() : ControlFlow.END;
    if (paysAtEnd) {
      commands.add(jump(ControlFlow.END, "the end, which pays", Plain.TRUE, rest));
    }
    commands.add(jump(rest, "the run is over", Plain.TRUE, rest));
    return new Model(
        constants, variables, initial, Math.max(flow.size(), rest + 1), commands, rewards, query);
  }

  private void translate(int number, ControlFlow.Place place) {
    Interrupted.check();
    Statement statement = place.statement();
    List<Integer> next = place.successors();
    String line = "line " + subject.line().applyAsInt(statement.span());
    if (statement instanceof Statement.Assignment assignment) {
      List<Update> updates =
          assignment.outcomes().stream()
              .map(outcome -> update(assignment, outcome, next.get(0)))
              .toList();
      commands.add(new Command(number, line, Plain.TRUE, updates));
    } else if (statement instanceof Statement.Tick tick) {
      if (subject.program().goal() instanceof Goal.Bound goal && goal.countsCost()) {
        rewards.add(new Reward(number, translation.quantity(tick.amount())));
      }
      commands.add(jump(number, line, Plain.TRUE, next.get(0)));
    } else if (statement instanceof Statement.Flip flip) {
      Expr rest = Plain.minus(Plain.ONE, flip.probability());
      Update left = new Update(translation.quantity(flip.probability()), Map.of(), next.get(0));
      Update right = new Update(translation.quantity(rest), Map.of(), next.get(1));
      commands.add(new Command(number, line, Plain.TRUE, List.of(left, right)));
    } else if (statement instanceof Statement.Choice choice) {
      for (int i = 0; i < next.size(); i++) {
        Expr guard = translation.condition(choice.branches().get(i).guard());
        commands.add(jump(number, line + ", branch " + (i + 1), guard, next.get(i)));
      }
    } else {
      Expr guard =
          translation.condition(
              statement instanceof Statement.Loop loop
                  ? loop.guard()
                  : ((Statement.Conditional) statement).guard());
      commands.add(jump(number, line, guard, next.get(0)));
      commands.add(jump(number, line, Expr.apply(Operator.NOT, guard), next.get(1)));
    }
  }

  private static Command jump(int place, String comment, Expr guard, int next) {
    return new Command(place, comment, guard, List.of(new Update(Plain.ONE, Map.of(), next)));
  }

  private Update update(Statement.Assignment assignment, Statement.Outcome outcome, int next) {
    Variable target = assignment.target();
    Expr value;
    if (target.sort() == Sort.BOOL) {
      value = translation.condition(outcome.value());
    } else {
      Fraction fraction = translation.number(outcome.value());
      requireStorable(target, fraction.isWhole(), assignment.span());
      value = fraction.quotient();
    }
    return new Update(translation.quantity(outcome.probability()), Map.of(target, value), next);
  }

  private void requireStorable(Variable variable, boolean isWhole, Span span) {
    if (!isWhole && !holdsFractions) {
      throw Inexpressible.of(
          format,
          span,
          "the variable `" + variable.name() + "`, which may hold a fraction",
          "its variables are integers; scale this one, or export to jani");
    }
  }

  private @Nullable Query query() {
    Expr ended = Model.isAt(ControlFlow.END, Plain.TRUE);
    Goal goal = subject.program().goal();
    if (goal instanceof Goal.Termination termination) {
      if (!termination.positively()) {
        return new Query(Kind.PROBABILITY, false, ended);
      }
      for (int place = 1; place < initial.flow().size(); place++) {
        rewards.add(new Reward(place, Plain.ONE));
      }
      return new Query(Kind.TOTAL_REWARD, true, ended);
    }
    if (!(goal instanceof Goal.Bound bound)) {
      return null;
    }
    Optional<Expr> event = Expressions.indicated(bound.post());
    if (event.isPresent()) {
      Expr target = Model.isAt(ControlFlow.END, translation.condition(event.get()));
      return new Query(Kind.PROBABILITY, maximizes(bound), target);
    }
    if (!bound.countsCost()) {
      rewards.add(new Reward(ControlFlow.END, translation.quantity(bound.post())));
    }
    return new Query(Kind.TOTAL_REWARD, maximizes(bound), ended);
  }

  /** A decision process has one player, so all choices must pull the same way. */
  private boolean maximizes(Goal.Bound goal) {
    Measure measure = Measure.of(goal);
    Optional<Statement.Choice> hostile =
        Statements.all(Statement.Choice.class, subject.program().body()).stream()
            .filter(choice -> choice.owner() == Statement.Owner.ADVERSARY)
            .findFirst();
    if (hostile.isEmpty()) {
      return measure.controllerMaximizes();
    }
    if (goal.synthesizes() && !subject.controllerChoices().isEmpty()) {
      throw Inexpressible.of(
          format,
          hostile.get().span(),
          "a game between the controller and this `adversary` as a decision process",
          "export the strategy with --strategy: its goal holds whoever makes the choices");
    }
    return measure.adversaryMaximizes();
  }
}
