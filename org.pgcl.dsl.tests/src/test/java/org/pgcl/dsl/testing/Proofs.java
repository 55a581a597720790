package org.pgcl.dsl.testing;

import java.time.Duration;
import org.pgcl.dsl.calculus.FlowAnalysis;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.rules.Hints;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.solver.Effort;
import org.pgcl.dsl.solver.SolverPool;
import org.pgcl.dsl.solver.SolverSession;

/** What tests below the API need to prove something. */
public final class Proofs {
  /** Shared, since the solver takes time to start. It ends with this process. */
  public static final SolverSession SOLVER = new SolverPool().open(Duration.ofDays(1));

  private Proofs() {}

  public static ProofContext context(String text, Hints hints) {
    Program program = Programs.lower(text);
    Meaning meaning = new Meaning();
    Prover prover = new Prover(SOLVER, program.variables(), Effort.FULL);
    return new ProofContext(
        program, meaning, FlowAnalysis.of(program, meaning, prover), prover, hints);
  }
}
