package org.pgcl.dsl.analysis;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.FlowAnalysis;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.calculus.Trace;
import org.pgcl.dsl.inference.Guesses;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.rules.BoundProof;
import org.pgcl.dsl.rules.Proof;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.rules.TerminationProof;

/** One run of the trusted core on a program. Nothing is verified unless one of these holds. */
record Attempt(ProofContext context, Proof proof) {

  static Attempt of(Program program, Meaning meaning, Prover prover) {
    ProofContext context = contextOf(program, meaning, prover);
    Attempt unstarted = new Attempt(context, new Proof(List.of(), new Trace(), null, List.of()));
    if (unstarted.isInvalid()) {
      return unstarted;
    } else if (program.goal() instanceof Goal.Bound bound) {
      return new Attempt(context, BoundProof.of(context, bound));
    } else if (program.goal() instanceof Goal.Termination termination) {
      return new Attempt(context, TerminationProof.of(context, termination));
    }
    return new Attempt(context, TerminationProof.ofAnnotations(context));
  }

  static ProofContext contextOf(Program program, Meaning meaning, Prover prover) {
    return new ProofContext(
        program, meaning, FlowAnalysis.of(program, meaning, prover), prover, new Guesses());
  }

  List<Check> checks() {
    return Stream.concat(context.knowledge().checks().stream(), proof.checks().stream()).toList();
  }

  List<Finding> failures() {
    return checks().stream().map(Check::failure).filter(Objects::nonNull).distinct().toList();
  }

  boolean holds() {
    return Check.allProved(checks());
  }

  boolean failsOnlyOn(Code code) {
    return failures().stream().allMatch(finding -> finding.code() == code);
  }

  boolean isInvalid() {
    return failures().stream().anyMatch(finding -> finding.code().invalidates());
  }
}
