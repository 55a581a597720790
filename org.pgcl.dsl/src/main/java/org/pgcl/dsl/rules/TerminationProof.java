package org.pgcl.dsl.rules;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Trace;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** The goals that need no invariant: termination, and no goal at all. */
public final class TerminationProof {
  private TerminationProof() {}

  /** With no goal, only what the user wrote is left to check. */
  public static Proof ofAnnotations(ProofContext proof) {
    Termination termination = new Termination(proof, proof.writtenGuards());
    List<Check> checks = new ArrayList<>();
    loops(proof).forEach(loop -> checks.addAll(termination.ofAnnotations(loop)));
    return new Proof(checks, new Trace(), null, List.of());
  }

  public static Proof of(ProofContext proof, Goal.Termination goal) {
    Guards guards = proof.writtenGuards();
    Termination termination = new Termination(proof, guards);
    List<Statement.Loop> loops = loops(proof);
    List<Check> checks = new ArrayList<>();
    for (Statement.Loop loop : loops) {
      checks.addAll(
          goal.positively()
              ? termination.inFinitelyManyRounds(loop)
              : termination.almostSurely(loop));
    }
    if (goal.positively() && loops.size() > 1 && Check.allProved(checks)) {
      checks.add(TotalRuntime.isFinite(proof, termination, goal.span()));
    }
    return new Proof(checks, new Trace(), null, termination.witnesses());
  }

  private static List<Statement.Loop> loops(ProofContext proof) {
    return Statements.all(Statement.Loop.class, proof.program().body());
  }
}
