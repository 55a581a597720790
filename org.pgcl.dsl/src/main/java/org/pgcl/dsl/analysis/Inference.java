package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.inference.Allowance;
import org.pgcl.dsl.inference.Proposal;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.synthesis.Phrasing;

/** Runs a schedule: writes each proposal into the program, and lets the trusted core judge it. */
final class Inference {
  /** One step may use this fraction of the time that is left. */
  private static final int SHARE = 3;

  /** What every search leaves for wording its outcome. */
  static final long RESERVE_MILLIS = 300;

  private final Program original;
  private final Support support;
  private final ProofContext context;
  private final Phrasing phrasing;
  private final Consumer<String> progress;
  private final Set<String> tried = new LinkedHashSet<>();
  private final List<Attempt> nearMisses = new ArrayList<>();

  Inference(Attempt base, Consumer<String> progress) {
    ProofContext plain = base.context();
    this.original = plain.program();
    this.support = new Support(plain);
    this.context =
        support.isEmpty()
            ? plain
            : Attempt.contextOf(support.addedTo(original), plain.meaning(), plain.prover());
    this.phrasing = new Phrasing(original, context.meaning(), context.prover());
    this.progress = progress;
  }

  /** The program with its supporting facts, about which proposals are made. */
  ProofContext context() {
    return context;
  }

  /** For goals that need no invariant, but may need facts. */
  Optional<Attempt> withFactsAlone() {
    return Optional.of(original).filter(program -> !support.isEmpty()).flatMap(this::judge);
  }

  /**
   * The first attempt that holds, unless {@code settled} says that the goal is decided otherwise.
   */
  Optional<Attempt> run(List<Schedule.Step> steps, BooleanSupplier settled) {
    for (Schedule.Step step : steps) {
      long millis = context.prover().solver().millisLeft();
      if (millis < RESERVE_MILLIS || settled.getAsBoolean()) {
        break;
      }
      tried.add(step.description());
      progress.accept("trying " + step.description());
      Optional<Attempt> found = attempt(step, Allowance.of(millis / SHARE, settled));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Attempt> attempt(Schedule.Step step, Allowance time) {
    try {
      return step.search().apply(time).map(this::annotated).flatMap(this::judge);
    } catch (LimitExceeded tooLarge) {
      return Optional.empty();
    }
  }

  private Optional<Attempt> judge(Program annotated) {
    Attempt attempt = Attempt.of(support.addedTo(annotated), context.meaning(), context.prover());
    if (attempt.holds()) {
      return Optional.of(support.trimmed(annotated, attempt));
    }
    nearMisses.add(attempt);
    return Optional.empty();
  }

  private Program annotated(List<Proposal> proposals) {
    Map<Span, Proposal> bySpan = new HashMap<>();
    proposals.forEach(proposal -> bySpan.put(proposal.loop().span(), proposal));
    return Annotating.copy(
        original,
        loop -> {
          Statement.Annotations old = loop.annotations();
          Proposal proposal = bySpan.get(loop.span());
          if (proposal == null || old.invariant() != null) {
            return old;
          }
          Statement.Induction induction =
              old.induction() == null && proposal.depth() > 1
                  ? new Statement.Induction(proposal.depth(), loop.head())
                  : old.induction();
          return new Statement.Annotations(
              Annotating.placed(word(proposal), loop.head()),
              old.maintains(),
              old.ranking(),
              old.variant(),
              induction);
        });
  }

  /** One expression if it serves inside the loop and on exit alike; else the shortest split. */
  private Expr word(Proposal proposal) {
    LoopFacts loop = context.knowledge().of(proposal.loop());
    Prover prover = context.prover().quick();
    Quantity running = phrasing.simplify(proposal.running(), loop.inside());
    Quantity onExit = phrasing.simplify(proposal.onExit(), loop.exit());
    if (prover.knows(loop.exit(), running.equalTo(onExit))) {
      return phrasing.of(running, loop.head());
    }
    return phrasing.of(Quantity.ite(loop.guard(), running, onExit), loop.head());
  }

  List<String> tried() {
    return List.copyOf(tried);
  }

  /** The attempts whose proposals did not quite hold, oldest first. */
  List<Attempt> nearMisses() {
    return nearMisses;
  }
}
