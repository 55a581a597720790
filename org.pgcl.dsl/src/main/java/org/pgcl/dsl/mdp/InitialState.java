package org.pgcl.dsl.mdp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Program;

/**
 * The state that a user fixed, with a text such as {@code N=10,x=0,done=false}.
 *
 * @param state a variable that was left out has some value of its range here
 * @param leftOut the variables with no given value; the program writes each before reading it
 */
public record InitialState(ControlFlow flow, State state, Set<Variable> leftOut) {
  public InitialState {
    leftOut = Set.copyOf(leftOut);
  }

  /**
   * Reads the text, and checks it against the program's declarations and requirements.
   *
   * @throws Rejected with a finding for each value that is missing or wrong
   */
  public static InitialState parse(Program program, String text) {
    return new InitialStateParser(program).parse(text);
  }

  public Rational value(Variable variable) {
    return state.get(flow.slot(variable));
  }

  /** Empty where the expression is undefined, or reads a variable that was left out. */
  public Optional<ExtendedRational> evaluate(Expr expr) {
    try {
      return knows(expr) ? Optional.of(flow.evaluator(state).value(expr)) : Optional.empty();
    } catch (Evaluator.Undefined undefined) {
      return Optional.empty();
    }
  }

  boolean knows(Expr expr) {
    return new Reads(flow)
        .of(List.of(expr)).stream().noneMatch(slot -> leftOut.contains(flow.variables().get(slot)));
  }

  /** The given values as text, by name, in the order of the declarations. */
  public Map<String, String> shown() {
    Map<String, String> shown = new LinkedHashMap<>();
    for (Variable variable : flow.variables()) {
      if (!leftOut.contains(variable)) {
        shown.put(variable.name(), show(variable, value(variable)));
      }
    }
    return shown;
  }

  /** A value as the user would write it. */
  public static String show(Variable variable, Rational value) {
    return variable.sort() == Sort.BOOL ? String.valueOf(!value.isZero()) : value.toString();
  }
}
