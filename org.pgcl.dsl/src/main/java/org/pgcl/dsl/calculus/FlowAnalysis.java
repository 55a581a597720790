package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** Walks a program forwards, gathering facts and proving from them that it is well defined. */
public final class FlowAnalysis {
  private static final String MAINTAINS = "maintains";

  private final Meaning meaning;
  private final Prover prover;
  private final Ledger ledger;
  private final Ranges ranges;
  private final Symbols symbols = new Symbols();
  private final AssignmentFlow assignments;
  private final IdentityHashMap<Statement, Knowledge.Around> around = new IdentityHashMap<>();
  private final IdentityHashMap<Statement.Loop, LoopFacts> loops = new IdentityHashMap<>();

  private FlowAnalysis(Program program, Meaning meaning, Prover prover) {
    this.meaning = meaning;
    this.prover = prover;
    this.ledger = new Ledger(meaning, prover);
    this.ranges = new Ranges(program.declarations());
    this.assignments = new AssignmentFlow(meaning, prover, ledger, ranges, symbols);
  }

  public static Knowledge of(Program program, Meaning meaning, Prover prover) {
    return new FlowAnalysis(program, meaning, prover).run(program);
  }

  private Knowledge run(Program program) {
    Facts initial = InitialStates.of(program, ranges, ledger, prover);
    Facts end = after(program.body(), initial);
    if (program.goal() instanceof Goal.Bound goal) {
      ledger.requireNonNegative(end, goal.post(), "the measured quantity");
      if (goal.threshold() != null) {
        ledger.requireNonNegative(initial, goal.threshold(), "the bound");
      }
    }
    return new Knowledge(initial, around, loops, ledger.checks(), ledger.warnings());
  }

  private Facts after(Statement statement, Facts facts) {
    Interrupted.check();
    try {
      Facts result = step(statement, facts);
      around.put(statement, new Knowledge.Around(facts, result));
      return result;
    } catch (LimitExceeded limit) {
      throw LimitReached.at(statement.span(), limit);
    }
  }

  private Facts step(Statement statement, Facts facts) {
    if (statement instanceof Statement.Block block) {
      Facts current = facts;
      for (Statement part : block.statements()) {
        current = after(part, current);
      }
      return current;
    } else if (statement instanceof Statement.Assignment assignment) {
      return assignments.after(assignment, facts);
    } else if (statement instanceof Statement.Tick tick) {
      ledger.requireNonNegative(facts, tick.amount(), "the cost");
      return facts;
    } else if (statement instanceof Statement.Flip flip) {
      assignments.requireProbability(facts, flip.probability());
      Term chance = meaning.term(flip.probability());
      return branch(
          flip, facts, List.of(Comparisons.positive(chance), Comparisons.less(chance, Term.ONE)));
    } else if (statement instanceof Statement.Conditional conditional) {
      Formula guard = ledger.condition(facts, conditional.guard());
      return branch(conditional, facts, List.of(guard, guard.not()));
    } else if (statement instanceof Statement.Choice choice) {
      return afterChoice(choice, facts);
    }
    return afterLoop((Statement.Loop) statement, facts);
  }

  private Facts branch(Statement statement, Facts facts, List<Formula> guards) {
    List<Statement> arms = Statements.children(statement);
    List<Facts> ends = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      ends.add(after(arms.get(i), facts.assume(guards.get(i))));
    }
    return facts.join(ends, symbols);
  }

  private Facts afterChoice(Statement.Choice choice, Facts facts) {
    List<Formula> guards = new ArrayList<>();
    choice.branches().forEach(branch -> guards.add(ledger.condition(facts, branch.guard())));
    ledger.require(
        facts,
        Obligation.that(Formula.any(guards))
            .named(Obligation.WELL_DEFINED, "some guard of this choice holds")
            .otherwise(Code.GUARDS_INCOMPLETE, choice.span(), "no branch may be enabled here")
            .showing(state -> "every guard is false")
            .help(
                "add a branch for this state, or, if it cannot occur, exclude it with `requires` or `maintains`"));
    return branch(choice, facts, guards);
  }

  /** Keeps the most ends of ranges that hold on entry and that a round preserves together. */
  private Facts afterLoop(Statement.Loop loop, Facts entry) {
    Set<Variable> assigned = Statements.assigned(loop.body());
    Facts anywhere = entry.forget(assigned, symbols);
    List<Formula> ends = new ArrayList<>(ranges.of(assigned));
    ends.removeIf(end -> !holds(entry, end));
    requireMaintained(loop, entry, "when the loop is entered");
    Ledger.Mark start = ledger.mark();
    while (true) {
      Facts head = anywhere.within(ends);
      for (Expr maintained : loop.annotations().maintains()) {
        head = head.assume(ledger.condition(head, maintained));
      }
      LoopFacts known = new LoopFacts(loop, ledger.condition(head, loop.guard()), head, assigned);
      Facts again = after(loop.body(), known.inside());
      if (!ends.removeIf(end -> !holds(again, end))) {
        requireMaintained(loop, again, "after a round");
        requireAnnotationsDefined(known);
        loops.put(loop, known);
        return known.exit();
      }
      ledger.rollBack(start);
    }
  }

  private boolean holds(Facts facts, Formula end) {
    return facts.isWithin(end) || prover.quick().prove(facts, end).isProved();
  }

  private void requireMaintained(Statement.Loop loop, Facts facts, String moment) {
    for (Expr maintained : loop.annotations().maintains()) {
      ledger.require(
          facts,
          Obligation.that(meaning.formula(maintained))
              .named(MAINTAINS, Printer.quote(maintained) + " holds " + moment)
              .otherwise(Code.NOT_MAINTAINED, maintained.span(), "this can be false " + moment)
              .showing(state -> "it is false")
              .help("weaken it, or add the `requires` or `maintains` that it depends on"));
    }
  }

  private void requireAnnotationsDefined(LoopFacts known) {
    Statement.Annotations annotations = known.loop().annotations();
    if (annotations.invariant() != null) {
      ledger.requireNonNegative(known.head(), annotations.invariant(), "the invariant");
    }
    if (annotations.ranking() != null) {
      ledger.requireDefined(known.inside(), annotations.ranking());
    }
    if (annotations.variant() != null) {
      ledger.requireDefined(known.inside(), annotations.variant());
    }
  }
}
