package org.pgcl.dsl.analysis;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.solver.Effort;
import org.pgcl.dsl.solver.Solver;

/** Decides one program's goal: by the user's annotations, by inferred ones, or by a refutation. */
final class Verification {
  private final Program program;
  private final Request request;
  private final Attempt base;
  private final Supplier<Presentation> ofBase;
  private final Supplier<Optional<Refutation>> refutation;

  Verification(Program program, Request request, Solver solver) {
    this.program = program;
    this.request = request;
    this.base =
        Attempt.of(program, new Meaning(), new Prover(solver, program.variables(), Effort.FULL));
    this.ofBase = Suppliers.memoize(() -> new Presentation(program, base, request));
    this.refutation = Suppliers.memoize(() -> Refutation.of(base));
  }

  Analysis run() {
    if (base.holds()) {
      return verified(base);
    }
    if (base.isInvalid()) {
      return failed(Verdict.INVALID, failures());
    }
    try {
      return search();
    } catch (LimitExceeded ofAGuess) {
      // The program itself is within the limits, or the first attempt would have said so.
      return failed(Verdict.UNPROVED, failures());
    }
  }

  private Analysis search() {
    if (program.goal() instanceof Goal.Bound goal && base.failsOnlyOn(Code.MISSING_INVARIANT)) {
      return infer(goal);
    }
    if (program.goal() instanceof Goal.Termination && base.failsOnlyOn(Code.NO_TERMINATION)) {
      Optional<Attempt> supported = new Inference(base, request.progress()).withFactsAlone();
      if (supported.isPresent()) {
        return verified(supported.get());
      }
    }
    return refutation
        .get()
        .flatMap(Refutation::quickly)
        .map(this::refuted)
        .orElseGet(() -> failed(Verdict.UNPROVED, failures()));
  }

  private Analysis infer(Goal.Bound goal) {
    Inference inference = new Inference(base, request.progress());
    Schedule schedule = new Schedule(inference.context(), goal);
    Optional<Analysis> early =
        inference
            .run(schedule.opening(), () -> false)
            .map(this::verified)
            .or(
                () ->
                    refutation
                        .get()
                        .flatMap(Refutation::fromLikelyStates)
                        .or(() -> byNearMisses(inference))
                        .map(this::refuted));
    if (early.isPresent()) {
      return early.get();
    }
    try (DeepRefutation deep = new DeepRefutation(refutation.get().orElse(null))) {
      return stage(inference, schedule.middle(), Refutation.SHALLOW_UNROLLING, deep)
          .or(() -> stage(inference, schedule.ending(), Refutation.DEEP_UNROLLING, deep))
          .or(
              () ->
                  deep.await(
                          base.context().prover().solver().millisLeft() - Inference.RESERVE_MILLIS)
                      .map(this::refuted))
          .orElseGet(() -> givenUp(inference));
    }
  }

  /** Some steps towards a proof, and then as deep a look for a counterexample. */
  private Optional<Analysis> stage(
      Inference inference, List<Schedule.Step> steps, int unrolling, DeepRefutation deep) {
    Optional<Attempt> found = inference.run(steps, () -> deep.soFar().isPresent());
    if (found.isPresent()) {
      deep.stop();
      return found.map(this::verified);
    }
    boolean hasTime = base.context().prover().solver().millisLeft() > Inference.RESERVE_MILLIS;
    return deep.soFar()
        .or(() -> byNearMisses(inference))
        .or(() -> refutation.get().filter(any -> hasTime).flatMap(r -> r.byUnrolling(unrolling)))
        .map(this::refuted);
  }

  /** Exact invariants that miss the threshold show what the value really is. */
  private static Optional<Finding> byNearMisses(Inference inference) {
    return inference.nearMisses().stream()
        .flatMap(attempt -> Refutation.of(attempt).flatMap(Refutation::byOppositeBound).stream())
        .findFirst();
  }

  private Analysis givenUp(Inference inference) {
    return failed(Verdict.UNPROVED, Shortfall.explain(failures(), inference));
  }

  private Analysis verified(Attempt attempt) {
    return new Presentation(program, attempt, request).verified();
  }

  private Analysis refuted(Finding finding) {
    List<Finding> failures = new ArrayList<>(failures());
    // The refutation settles the threshold, and no invariant could have helped.
    failures.removeIf(f -> f.span().equals(finding.span()) || f.code() == Code.MISSING_INVARIANT);
    failures.add(finding);
    return failed(Verdict.REFUTED, failures);
  }

  private List<Finding> failures() {
    return ofBase.get().failures();
  }

  private Analysis failed(Verdict verdict, List<Finding> findings) {
    return ofBase.get().failed(verdict, findings);
  }
}
