package org.pgcl.dsl.inference;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.Liveness;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;

/** The variables that can still influence a program's course or its goal's measure. */
final class LiveVariables {
  private final ControlFlow flow;
  private final Liveness liveness;
  private final IdentityHashMap<Statement, Integer> places = new IdentityHashMap<>();

  LiveVariables(Program program) {
    this.flow = new ControlFlow(program);
    this.liveness =
        Liveness.ofInfluence(
            flow, program.goal() instanceof Goal.Bound goal ? List.of(goal.post()) : List.of());
    for (int place = ControlFlow.END + 1; place < flow.size(); place++) {
      places.put(flow.place(place).statement(), place);
    }
  }

  List<Variable> atStart() {
    return at(flow.entry());
  }

  List<Variable> atHead(Statement.Loop loop) {
    return at(Objects.requireNonNull(places.get(loop)));
  }

  private List<Variable> at(int place) {
    return flow.variables().stream()
        .filter(variable -> liveness.isLive(place, flow.slot(variable)))
        .toList();
  }
}
