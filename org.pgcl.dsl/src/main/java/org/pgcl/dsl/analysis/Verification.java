package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.solver.Effort;
import org.pgcl.dsl.solver.Solver;

/** Decides one program's goal: by a proof if there is one, and else by a refutation. */
final class Verification {
  private final Program program;
  private final Request request;
  private final Meaning meaning = new Meaning();
  private final Prover prover;

  Verification(Program program, Request request, Solver solver) {
    this.program = program;
    this.request = request;
    this.prover = new Prover(solver, program.variables(), Effort.FULL);
  }

  Analysis run() {
    Attempt attempt = Attempt.of(program, meaning, prover);
    Presentation presentation = new Presentation(attempt, request);
    if (attempt.holds()) {
      return presentation.verified();
    }
    List<Finding> failures = new ArrayList<>(presentation.failures());
    if (attempt.isInvalid()) {
      return presentation.failed(Verdict.INVALID, failures);
    }
    Optional<Finding> refutation = Refutation.of(attempt).flatMap(Refutation::quickly);
    if (refutation.isEmpty()) {
      return presentation.failed(Verdict.UNPROVED, failures);
    }
    failures.removeIf(f -> f.code() == Code.BOUND_NOT_MET || f.code() == Code.MISSING_INVARIANT);
    failures.add(refutation.get());
    return presentation.failed(Verdict.REFUTED, failures);
  }
}
