package org.pgcl.dsl.rules;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Trace;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** The goals that need no invariant: termination, and no goal at all. */
public final class TerminationProof {
  private TerminationProof() {}

  /** With no goal, only what the user wrote is left to check. */
  public static Proof ofAnnotations(ProofContext proof) {
    Termination termination = new Termination(proof, new Guards(proof.meaning()));
    List<Check> checks = new ArrayList<>();
    loops(proof).forEach(loop -> checks.addAll(termination.ofAnnotations(loop)));
    return new Proof(checks, new Trace(), null, List.of());
  }

  public static Proof of(ProofContext proof, Goal.Termination goal) {
    Guards guards = new Guards(proof.meaning());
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
      checks.add(finiteRuntime(proof, guards, goal));
    }
    return new Proof(checks, new Trace(), null, termination.witnesses());
  }

  /** A quick loop can leave a slow one an enormous task, so the runtime is bounded as a whole. */
  private static Check finiteRuntime(ProofContext proof, Guards guards, Goal goal) {
    Quantity runtime =
        UpperEstimate.ofRuntime(proof, Semantics.greatest(guards))
            .before(proof.program().body(), Quantity.ZERO);
    String claim = "all loops together make finitely many rounds on average";
    if (proof.prover().prove(proof.knowledge().initial(), runtime.infinite().not()).isProved()) {
      return Check.proved("runtime", claim, goal.span());
    }
    return Check.failed(
        "runtime",
        claim,
        Finding.of(Code.NO_TERMINATION, goal.span(), "could not show that " + claim)
            .withHelp(
                "each loop does by itself; bound the total with `tick(1)` in each loop and `prove cost <= ...`"));
  }

  private static List<Statement.Loop> loops(ProofContext proof) {
    return Statements.all(Statement.Loop.class, proof.program().body());
  }
}
