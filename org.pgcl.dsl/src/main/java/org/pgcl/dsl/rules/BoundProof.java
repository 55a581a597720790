package org.pgcl.dsl.rules;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Trace;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** Proves a bound: T* with a rule for each loop, and then T*(program, F) against the threshold. */
public final class BoundProof {
  private final ProofContext proof;
  private final Goal.Bound goal;
  private final Guards written;
  private final Semantics semantics;
  private final Transformer transformer;
  private final List<Statement.Loop> loops;

  private BoundProof(ProofContext proof, Goal.Bound goal, Semantics semantics) {
    this.proof = proof;
    this.goal = goal;
    this.written = semantics.guards();
    this.semantics = semantics;
    this.transformer = new Transformer(proof.meaning(), semantics, this::beforeLoop);
    this.loops = Statements.all(Statement.Loop.class, proof.program().body());
  }

  public static Proof of(ProofContext proof, Goal.Bound goal) {
    return new BoundProof(proof, goal, Semantics.of(goal, proof.writtenGuards())).attempt();
  }

  /** Tries the goal for every strategy that the guards allow. */
  public static Proof forEveryStrategy(ProofContext proof, Goal.Bound goal, Guards guards) {
    Goal.Bound claim =
        new Goal.Bound(
            false, goal.side(), goal.post(), goal.countsCost(), goal.threshold(), goal.span());
    return new BoundProof(proof, claim, Semantics.of(claim, guards)).attempt();
  }

  /** Tries the same invariants as bounds on the goal's value from the other side. */
  public static Proof fromTheOtherSide(ProofContext proof, Goal.Bound goal) {
    Goal.Side side = goal.side() == Goal.Side.UPPER ? Goal.Side.LOWER : Goal.Side.UPPER;
    Goal.Bound opposite =
        new Goal.Bound(false, side, goal.post(), goal.countsCost(), null, goal.span());
    return new BoundProof(proof, opposite, Semantics.of(goal, proof.writtenGuards())).attempt();
  }

  private Proof attempt() {
    List<Check> missing =
        loops.stream()
            .filter(loop -> loop.annotations().invariant() == null)
            .map(BoundProof::missingInvariant)
            .toList();
    if (!missing.isEmpty()) {
      return new Proof(missing, new Trace(), null, List.of());
    }
    Statement body = proof.program().body();
    transformer.apply(body, proof.meaning().quantity(goal.post()));
    if (!goal.synthesizes()) {
      return conclude(written, written);
    }
    Guards optimal =
        written.keepingBest(
            Statements.all(Statement.Choice.class, body),
            semantics.controller(),
            transformer.trace()::before);
    return synthesize(optimal);
  }

  /**
   * Side conditions and rankings are needed only of the strategies that remain. They are tried for
   * all strategies first, which is the easiest to decide, and last with ties broken.
   */
  private Proof synthesize(Guards optimal) {
    Proof plain = conclude(written, optimal);
    if (!failsOnlyOnSideConditions(plain.checks())
        || Statements.all(Statement.Choice.class, proof.program().body()).isEmpty()) {
      return plain;
    }
    Proof narrowed = conclude(optimal, optimal);
    if (narrowed.holds() || goal.side() == Goal.Side.UPPER) {
      return narrowed.holds() ? narrowed : plain;
    }
    for (boolean everywhere : List.of(false, true)) {
      Guards moving = withTiesBroken(optimal, everywhere);
      Proof untied = moving.equals(optimal) ? narrowed : conclude(moving, moving);
      if (untied.holds()) {
        return untied;
      }
    }
    return plain;
  }

  /** In the loops that may stall; or everywhere, since a tie can also admit unbounded steps. */
  private Guards withTiesBroken(Guards optimal, boolean everywhere) {
    Guards moving = optimal;
    for (Statement.Loop loop : Lists.reverse(loops)) {
      TieBreaking ties = new TieBreaking(proof, loop, moving);
      if (everywhere || ties.isNeeded()) {
        moving = ties.towardsTheEnd(transformer.trace().before(loop));
      }
    }
    return moving;
  }

  private static boolean failsOnlyOnSideConditions(List<Check> checks) {
    return !Check.allProved(checks)
        && checks.stream()
            .map(Check::failure)
            .filter(Objects::nonNull)
            .noneMatch(f -> f.code() == Code.NOT_INDUCTIVE || f.code() == Code.BOUND_NOT_MET);
  }

  private Quantity beforeLoop(Statement.Loop loop, Quantity post) {
    Quantity invariant =
        KInduction.sharpen(transformer, goal.side(), loop, invariantOf(loop), post);
    // Last, so that the trace holds the body's expectations for this invariant.
    transformer.apply(loop.body(), invariant);
    return invariant;
  }

  private static Expr annotationOf(Statement.Loop loop) {
    return Objects.requireNonNull(loop.annotations().invariant());
  }

  private Quantity invariantOf(Statement.Loop loop) {
    return proof.meaning().quantity(annotationOf(loop));
  }

  /** Applies the rules, with side conditions for all strategies that {@code considered} allows. */
  private Proof conclude(Guards considered, Guards strategy) {
    Trace trace = transformer.trace();
    Termination termination = new Termination(proof, considered);
    List<Check> checks = new ArrayList<>();
    for (Statement.Loop loop : loops) {
      LoopContext context =
          new LoopContext(
              proof,
              proof.knowledge().of(loop),
              annotationOf(loop).span(),
              invariantOf(loop),
              trace.before(loop),
              trace.before(loop.body()),
              trace.after(loop),
              termination);
      checks.addAll(premises(context));
      checks.addAll(termination.ofAnnotations(loop));
    }
    if (goal.threshold() != null) {
      checks.add(meetsThreshold(trace.before(proof.program().body()), goal.threshold()));
    }
    return new Proof(checks, trace, goal.synthesizes() ? strategy : null, termination.witnesses());
  }

  /** Those of the first rule that holds; else of the one that a reader would expect to. */
  private List<Check> premises(LoopContext loop) {
    if (goal.side() == Goal.Side.UPPER) {
      return new ParkInduction().premises(loop);
    }
    LoopRule usual =
        BoundedSubinvariant.appliesTo(loop) ? new BoundedSubinvariant() : new OptionalStopping();
    List<Check> premises = usual.premises(loop);
    if (!failsOnlyOnSideConditions(premises)) {
      return premises;
    }
    List<Check> alternative = new VanishingRemainder().premises(loop);
    return Check.allProved(alternative) ? alternative : premises;
  }

  private Check meetsThreshold(Quantity value, Expr threshold) {
    Quantity limit = proof.meaning().quantity(threshold);
    boolean upper = goal.side() == Goal.Side.UPPER;
    String source = loops.isEmpty() ? "the program gives " : "the invariants give ";
    return proof
        .prover()
        .discharge(
            proof.knowledge().initial(),
            Obligation.that(upper ? value.atMost(limit) : limit.atMost(value))
                .named("threshold", "the expectation at the start meets the bound")
                .otherwise(
                    Code.BOUND_NOT_MET,
                    threshold.span(),
                    loops.isEmpty()
                        ? "this bound is not met"
                        : "the invariants do not give this bound")
                .showing(
                    state ->
                        "the bound is "
                            + state.value(limit)
                            + ", but "
                            + source
                            + state.value(value))
                .help(
                    (upper ? "raise" : "lower")
                        + " the bound"
                        + (loops.isEmpty() ? "" : ", sharpen the invariants")
                        + ", or exclude this state with `requires`"));
  }

  private static Check missingInvariant(Statement.Loop loop) {
    return Check.failed(
        "invariant",
        "this loop has an invariant",
        Finding.of(Code.MISSING_INVARIANT, loop.head(), "this loop needs an invariant")
            .withHelp(
                "add `invariant I` before the body, where I bounds the goal's measure from each round's start"));
  }
}
