package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.solver.Answer;
import org.pgcl.dsl.solver.Effort;
import org.pgcl.dsl.solver.Solver;

/** Decides conditions on the state from the facts at a point. */
public final class Prover {
  /** Most conditions follow from recent facts, and trying those first keeps long programs fast. */
  public static final int RECENT_FACTS = 24;

  private static final int MOST_SHOWN = 8;

  private final Solver solver;
  private final List<Variable> variables;
  private final Effort effort;

  public Prover(Solver solver, List<Variable> variables, Effort effort) {
    this.solver = solver;
    this.variables = variables;
    this.effort = effort;
  }

  /** One that soon gives up, for trying out guesses. */
  public Prover quick() {
    return new Prover(solver, variables, Effort.QUICK);
  }

  public Solver solver() {
    return solver;
  }

  public List<Variable> variables() {
    return variables;
  }

  /** Whether the condition follows at little cost from the recent facts. False proves nothing. */
  public boolean knows(Facts facts, Formula condition) {
    return condition.isTrue() || solver.prove(recent(facts, condition), Effort.QUICK).isProved();
  }

  /** Whether these facts are shown to hold of no state in which {@code condition} does. */
  public boolean excludes(Facts facts, Formula condition) {
    return knows(facts, condition.not());
  }

  /** The full answer. A counterexample fits all the facts, and gives the variables' values. */
  public Answer prove(Facts facts, Formula condition) {
    if (knows(facts, condition)) {
      return new Answer.Proved();
    }
    Formula lifted = facts.lift(condition);
    Formula connected = facts.constraintsOn(lifted.variables(), Integer.MAX_VALUE);
    Answer answer = solver.prove(connected.implies(lifted), effort);
    return inState(
        facts,
        answer instanceof Answer.Counterexample
            ? solver.prove(whole(facts, condition), effort)
            : answer);
  }

  /** The answer from the recent facts, where a counterexample need not fit the older ones. */
  public Answer proveLocally(Facts facts, Formula condition) {
    Formula recent = facts.constraintsOn(facts.symbolsOf(condition), RECENT_FACTS);
    return inState(facts, solver.prove(recent.implies(facts.lift(condition)), effort));
  }

  private static Answer inState(Facts facts, Answer answer) {
    try {
      return answer instanceof Answer.Counterexample found
          ? new Answer.Counterexample(facts.state(found.state()))
          : answer;
    } catch (LimitExceeded inTheState) {
      return new Answer.Unknown("came upon numbers that are too large");
    }
  }

  private static Formula recent(Facts facts, Formula condition) {
    Formula lifted = facts.lift(condition);
    return facts.constraintsOn(lifted.variables(), RECENT_FACTS).implies(lifted);
  }

  private static Formula whole(Facts facts, Formula condition) {
    return facts.constraints().implies(facts.lift(condition));
  }

  public Check discharge(Facts facts, Obligation obligation) {
    Answer answer = prove(facts, obligation.condition());
    Valuation witness = answer instanceof Answer.Counterexample found ? found.state() : null;
    Finding failure = null;
    if (witness != null) {
      String numbers = numbers(obligation, witness);
      failure = shownAt(obligation.failure(), witness, obligation.condition().variables(), numbers);
    } else if (answer instanceof Answer.Unknown unknown) {
      failure =
          Finding.of(
                  Code.SOLVER_UNKNOWN,
                  obligation.failure().span(),
                  "could not show that " + obligation.claim() + ": the solver " + unknown.reason())
              .withHelp("it may still be true; try a longer timeout, or simpler arithmetic");
    }
    return new Check(
        obligation.rule(),
        obligation.claim(),
        obligation.failure().span(),
        failure,
        () -> whole(facts, obligation.condition()),
        witness);
  }

  private static @Nullable String numbers(Obligation obligation, Valuation witness) {
    try {
      return obligation.numbers() == null ? null : obligation.numbers().apply(witness);
    } catch (LimitExceeded tooLargeToShow) {
      return null;
    }
  }

  /** Adds the state. Where there are many variables, the sentence names only the relevant ones. */
  public Finding shownAt(
      Finding finding, Valuation state, Set<Variable> relevant, @Nullable String numbers) {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> named = new ArrayList<>();
    for (Variable variable : variables) {
      String value =
          variable.sort() == Sort.BOOL
              ? String.valueOf(!state.value(variable).isZero())
              : state.value(variable).toString();
      values.put(variable.name(), value);
      if (variables.size() <= MOST_SHOWN || relevant.contains(variable)) {
        named.add(variable + " = " + value);
      }
    }
    String where = named.isEmpty() ? "" : "at " + String.join(", ", named) + " ";
    String detail = (where + (numbers == null ? "" : numbers)).strip();
    return finding.withDetail(detail.isEmpty() ? null : detail, values);
  }
}
