package org.pgcl.dsl.ide.session;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.generator.Engine;
import org.pgcl.dsl.generator.Synthesis;
import org.pgcl.dsl.generator.Synthesizer;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;

/**
 * Proves one text in two passes. The first gives the verdict as early as it can be had. The second
 * proves it again with its explanation and strategies, and replaces the first as a whole, so that
 * all that is shown at one time comes from one proof. A search for annotations is too slow to
 * repeat, so it ends the first pass as it starts.
 */
final class Proving {
  private final Engine engine;
  private final Consumer<Throwable> faults;

  Proving(Engine engine, Consumer<Throwable> faults) {
    this.engine = engine;
    this.faults = faults;
  }

  /** Returns the complete outcome, and may report an incomplete one before. Never throws. */
  Outcome run(
      Revision revision,
      Program program,
      Duration timeout,
      BooleanSupplier cancelled,
      Consumer<Outcome> early,
      Consumer<String> progress) {
    try {
      AtomicBoolean searches = new AtomicBoolean();
      Analysis verdict =
          engine.analyze(
              program,
              new Request(
                  Set.of(),
                  timeout,
                  () -> searches.get() || cancelled.getAsBoolean(),
                  step -> searches.set(true)));
      if (searches.get()) {
        return inOnePass(revision, program, timeout, cancelled, early, progress);
      }
      Outcome decided = Outcome.of(verdict, false);
      if (decided.isInconclusive()) {
        return Outcome.of(verdict, true);
      }
      early.accept(decided);
      Request request = new Request(products(program, decided), timeout, cancelled);
      return request.wants(Product.PERMISSIVE_STRATEGY)
          ? synthesize(revision, program, request, engine, verdict)
          : Outcome.of(agreeing(engine.analyze(program, request), verdict), true);
    } catch (RuntimeException | VirtualMachineError fault) {
      faults.accept(fault);
      Finding finding = Finding.of(Code.INTERNAL, Span.NONE, "pgcl failed on this file: " + fault);
      return Outcome.of(
          Analysis.failed(org.pgcl.dsl.analysis.Verdict.UNPROVED, List.of(finding)), true);
    }
  }

  private Outcome inOnePass(
      Revision revision,
      Program program,
      Duration timeout,
      BooleanSupplier cancelled,
      Consumer<Outcome> early,
      Consumer<String> progress) {
    Set<Product> products =
        Synthesizer.asksForStrategy(program)
            ? EnumSet.allOf(Product.class)
            : Set.of(Product.EXPLANATION);
    Request request = new Request(products, timeout, cancelled, progress);
    Analysis analysis = engine.analyze(program, request);
    Outcome decided = Outcome.of(analysis, false);
    if (decided.verdict() != Verdict.VERIFIED || !Synthesizer.asksForStrategy(program)) {
      return Outcome.of(analysis, true);
    }
    early.accept(decided);
    // The written programs are proved with no products, and those proofs are new.
    Engine remembering =
        (asked, wanted) -> wanted.products().isEmpty() ? engine.analyze(asked, wanted) : analysis;
    return synthesize(revision, program, request, remembering, analysis);
  }

  private static Set<Product> products(Program program, Outcome decided) {
    return decided.verdict() == Verdict.VERIFIED && Synthesizer.asksForStrategy(program)
        ? Set.of(Product.EXPLANATION, Product.PERMISSIVE_STRATEGY, Product.DETERMINISTIC_STRATEGY)
        : Set.of(Product.EXPLANATION);
  }

  /** A second pass that is cut short takes nothing from the verdict. */
  private static Analysis agreeing(Analysis second, Analysis first) {
    return second.verdict() == first.verdict() && !Outcome.of(second, true).isInconclusive()
        ? second
        : first;
  }

  private Outcome synthesize(
      Revision revision, Program program, Request request, Engine prover, Analysis first) {
    // A model of its own, since the revision's belongs to another thread.
    Synthesis synthesis =
        Threads.await(
            () ->
                revision
                    .service(Synthesizer.class)
                    .run(revision.service(Documents.class).parse(revision.text()), prover, request),
            task -> Threads.create("pgcl synthesis", task).start());
    Synthesis.Output permissive = synthesis.permissive();
    Synthesis.Output deterministic = synthesis.deterministic();
    if (permissive != null && deterministic != null) {
      return new Outcome(
          synthesis.analysis(), true, permissive.edits(), deterministic.edits(), null);
    }
    Finding cause =
        synthesis.analysis().findings().stream()
            .filter(finding -> !finding.code().isWarning())
            .findFirst()
            .orElseThrow();
    Span goal = Objects.requireNonNull(program.goal()).span();
    Finding shortfall =
        Finding.of(cause.code(), goal, "no strategy can be offered: " + cause.message())
            .withDetail(cause.detail(), Map.of())
            .withHelp(cause.help());
    return new Outcome(first, true, null, null, shortfall);
  }
}
