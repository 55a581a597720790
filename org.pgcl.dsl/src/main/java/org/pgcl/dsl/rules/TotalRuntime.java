package org.pgcl.dsl.rules;

import java.util.Set;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * That all loops together make finitely many rounds on average, given that each does by itself. A
 * quick loop can leave a slow one an enormous task, so this does not follow.
 */
final class TotalRuntime {
  private static final String NAME = "runtime";
  private static final String CLAIM = "all loops together make finitely many rounds on average";

  private TotalRuntime() {}

  static Check isFinite(ProofContext proof, Termination termination, Span span) {
    boolean finite = eachIsBounded(proof, termination) || hasFiniteEstimate(proof);
    return finite
        ? Check.proved(NAME, CLAIM, span)
        : Check.failed(
            NAME,
            CLAIM,
            Finding.of(Code.NO_TERMINATION, span, "could not show that " + CLAIM)
                .withHelp(
                    "each loop does by itself; bound the total with `tick(1)` in each loop and `prove cost <= ...`"));
  }

  /**
   * Whether each entry into a loop leads to a bounded number of rounds on average. The bound may
   * depend on variables that cannot have changed since the first loop began, because they have one
   * of finitely many values.
   */
  private static boolean eachIsBounded(ProofContext proof, Termination termination) {
    Set<Variable> unsettled = new TreeSet<>();
    boolean looped = false;
    for (Statement statement : Statements.all(Statement.class, proof.program().body())) {
      if (statement instanceof Statement.Loop loop) {
        if (looped && !termination.hasRoundsBoundedWithout(loop, unsettled)) {
          return false;
        }
        looped = true;
        unsettled.addAll(Statements.assigned(loop));
      } else if (looped && statement instanceof Statement.Assignment assignment) {
        unsettled.add(assignment.target());
      }
    }
    return true;
  }

  private static boolean hasFiniteEstimate(ProofContext proof) {
    Quantity runtime =
        UpperEstimate.ofRuntime(proof, Semantics.greatest(proof.writtenGuards()))
            .before(proof.program().body(), Quantity.ZERO);
    return proof.prover().prove(proof.knowledge().initial(), runtime.infinite().not()).isProved();
  }
}
