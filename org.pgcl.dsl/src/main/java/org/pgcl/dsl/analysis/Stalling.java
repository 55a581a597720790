package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.rules.Termination;

/**
 * A run that never ends scores nothing, so a minimizing strategy may meet its bound by stalling.
 */
final class Stalling {
  private Stalling() {}

  static List<Finding> warnings(Attempt attempt) {
    ProofContext context = attempt.context().quick();
    Guards strategy = attempt.proof().strategy();
    List<Finding> warnings = new ArrayList<>();
    if (strategy == null
        || !(context.program().goal() instanceof Goal.Bound goal)
        || goal.side() != Goal.Side.UPPER) {
      return warnings;
    }
    Termination always = new Termination(context, context.writtenGuards());
    Termination remaining = new Termination(context, strategy);
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, context.program().body())) {
      if (!Check.allProved(always.ofRounds(loop)) && !Check.allProved(remaining.ofRounds(loop))) {
        warnings.add(
            Finding.of(
                    Code.MAY_NOT_TERMINATE,
                    loop.head(),
                    "the strategy meets the bound, but is not shown to leave this loop")
                .withHelp(
                    "a run that never ends "
                        + (goal.countsCost() ? "costs only its ticks" : "counts as 0")
                        + "; make waiting cost something, or add a `ranking` or `variant`"));
      }
    }
    return warnings;
  }
}
