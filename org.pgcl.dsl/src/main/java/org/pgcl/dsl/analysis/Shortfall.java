package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.synthesis.Phrasing;

/** Says how far a failed search for invariants got. */
final class Shortfall {
  private static final int LONGEST_TEXT = 200;

  private Shortfall() {}

  /** The findings on missing invariants, with what was tried and the best that came of it. */
  static List<Finding> explain(List<Finding> missing, Inference inference) {
    String detail =
        "tried "
            + String.join("; ", inference.tried())
            + bestBound(inference).map(bound -> ". The best bound proved is " + bound).orElse("");
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : missing) {
      findings.add(
          Finding.of(Code.MISSING_INVARIANT, finding.span(), "no invariant was found for this loop")
              .withDetail(detail, Map.of())
              .withHelp(finding.help()));
    }
    // Where an invariant did fit, what stopped it is the more useful thing to know.
    inference.nearMisses().stream()
        .filter(attempt -> attempt.failsOnlyOn(Code.NO_TERMINATION))
        .findFirst()
        .ifPresent(attempt -> findings.addAll(attempt.failures()));
    return findings;
  }

  private static Optional<String> bestBound(Inference inference) {
    return inference.nearMisses().stream()
        .filter(attempt -> attempt.failsOnlyOn(Code.BOUND_NOT_MET))
        .findFirst()
        .map(
            attempt -> {
              ProofContext context = attempt.context();
              Phrasing phrasing =
                  new Phrasing(context.program(), context.meaning(), context.prover());
              Quantity value = attempt.proof().trace().before(context.program().body());
              return Printer.abbreviate(
                  phrasing.briefly(value, context.knowledge().initial()), LONGEST_TEXT);
            });
  }
}
