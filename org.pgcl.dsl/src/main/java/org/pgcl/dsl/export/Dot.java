package org.pgcl.dsl.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.Configuration;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Liveness;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.mdp.State;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** The decision process from one initial state, as a Graphviz picture. */
public final class Dot {
  /** Graphviz takes minutes to lay out more, and nobody could read the result. */
  private static final int MOST_STATES = 2000;

  private static final int MOST_TRANSITIONS = 10 * MOST_STATES;

  private final Subject subject;
  private final InitialState initial;
  private final Mdp mdp;
  private final Liveness liveness;
  private final StringBuilder text = new StringBuilder();

  private Dot(Subject subject, InitialState initial) {
    this.subject = subject;
    this.initial = initial;
    this.mdp = new Mdp(initial.flow());
    this.liveness =
        Liveness.ofReads(
            initial.flow(),
            subject.program().goal() instanceof Goal.Bound goal ? List.of(goal.post()) : List.of());
  }

  public static String write(Subject subject, InitialState initial) {
    try {
      return new Dot(subject, initial).graph();
    } catch (Evaluator.Undefined undefined) {
      throw Inexpressible.of(
          "DOT",
          Span.NONE,
          "this process: the program is ill-defined in a state that it reaches",
          "`pgcl check` says where");
    }
  }

  private String graph() {
    Mdp.Action start = mdp.start(initial.state());
    mdp.explore(MOST_TRANSITIONS);
    if (!mdp.isComplete() || mdp.size() > MOST_STATES) {
      String message =
          "the process is too large to draw: it has more than %d states or %d transitions"
              .formatted(MOST_STATES, MOST_TRANSITIONS);
      throw new Rejected(
          Finding.of(Code.LIMIT, Span.NONE, message)
              .withHelp("start from a smaller state, or export to prism or jani"));
    }
    String from = Subject.describe(initial.shown());
    text.append("digraph mdp {\n  label=")
        .append(quote(subject.file() + (from.isEmpty() ? "" : " from " + from)))
        .append(";\n  labelloc=t;\n  fontname=Helvetica;\n")
        .append("  node [shape=box, fontname=Helvetica, fontsize=11];\n")
        .append("  edge [fontname=Helvetica, fontsize=10];\n")
        .append("  start [shape=plaintext];\n");
    action("start", "start_1", "", start);
    for (int node = 0; node < mdp.size(); node++) {
      node(node);
    }
    return text.append("}\n").toString();
  }

  private void node(int node) {
    Configuration at = mdp.configuration(node);
    Statement statement = initial.flow().place(at.place()).statement();
    String title = "line " + subject.line().applyAsInt(statement.span());
    String look = "style=rounded";
    List<String> labels = List.of("");
    if (mdp.isFinal(node)) {
      title = "end" + worth(at.state());
      look = "peripheries=2";
    } else if (statement instanceof Statement.Choice choice) {
      boolean isOurs = choice.owner() == Statement.Owner.CONTROLLER;
      title += isOurs ? ": choice" : ": adversary";
      look = "style=filled, fillcolor=" + (isOurs ? "lightblue" : "mistyrose");
      Evaluator evaluator = initial.flow().evaluator(at.state());
      labels =
          IntStream.range(0, choice.branches().size())
              .filter(branch -> evaluator.holds(choice.branches().get(branch).guard()))
              .mapToObj(branch -> "branch " + (branch + 1))
              .toList();
    } else {
      title += ": loop";
    }
    text.append("  s" + node + " [label=" + quote(title, values(at)) + ", " + look + "];\n");
    List<Mdp.Action> actions = mdp.actions(node);
    for (int i = 0; i < actions.size(); i++) {
      action("s" + node, "s" + node + "_" + (i + 1), labels.get(i), actions.get(i));
    }
  }

  private String worth(State state) {
    return subject.program().goal() instanceof Goal.Bound goal && !goal.countsCost()
        ? ", worth " + initial.flow().evaluator(state).value(goal.post())
        : "";
  }

  /** The variables that change. One that was given no value shows only where it is read later. */
  private String values(Configuration at) {
    Map<String, String> shown = new LinkedHashMap<>();
    Set<Variable> assigned = Statements.assigned(subject.program().body());
    for (Variable variable : initial.flow().variables()) {
      int slot = initial.flow().slot(variable);
      Rational value = at.state().get(slot);
      boolean isKnown =
          !initial.leftOut().contains(variable)
              || liveness.isLive(at.place(), slot)
              || !value.equals(initial.value(variable));
      if (assigned.contains(variable) && isKnown) {
        shown.put(variable.name(), InitialState.show(variable, value));
      }
    }
    return Subject.describe(shown);
  }

  /** One edge if the outcome is certain; otherwise a point from which the outcomes fan out. */
  private void action(String from, String point, String branch, Mdp.Action action) {
    String label = quote(branch, action.cost().isZero() ? "" : "cost " + action.cost());
    if (action.targets().size() == 1) {
      text.append("  " + from + " -> s" + action.targets().get(0) + " [label=" + label + "];\n");
      return;
    }
    text.append("  " + point + " [shape=point];\n");
    text.append("  " + from + " -> " + point + " [label=" + label + ", arrowhead=none];\n");
    for (int i = 0; i < action.targets().size(); i++) {
      text.append("  " + point + " -> s" + action.targets().get(i))
          .append(" [label=\"" + action.probabilities().get(i) + "\", style=dashed];\n");
    }
  }

  private static String quote(String... lines) {
    return Stream.of(lines)
        .filter(line -> !line.isEmpty())
        .map(line -> Subject.oneLine(line).replaceAll("[\\\\\"]", "\\\\$0").replace("&", "&amp;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
