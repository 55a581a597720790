package org.pgcl.dsl.generator;

import com.google.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.analysis.Strategy;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.generator.Synthesis.Output;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.text.TextEdit;

/** Proves a file's goal, writes the strategies asked for, and proves each of those afresh. */
public final class Synthesizer {
  private final Documents documents;

  @Inject
  public Synthesizer(Documents documents) {
    this.documents = documents;
  }

  /** Whether the goal is {@code minimize} or {@code maximize}. */
  public static boolean asksForStrategy(Program program) {
    return program.goal() instanceof Goal.Bound bound && bound.synthesizes();
  }

  /**
   * All within the request's time. Where the goal asks for no strategy, a requested one is the
   * input with its inferred annotations.
   */
  public Synthesis run(PgclResource resource, Engine engine, Request request) {
    long start = System.nanoTime();
    Lowered lowered = documents.lower(resource);
    Analysis analysis = analyze(lowered, engine, remaining(request, request.products(), start));
    Program program = lowered.program();
    if (program == null || analysis.verdict() != Verdict.VERIFIED) {
      return Synthesis.of(analysis);
    }
    Map<Product, Output> outputs = new EnumMap<>(Product.class);
    for (Product kind : List.of(Product.PERMISSIVE_STRATEGY, Product.DETERMINISTIC_STRATEGY)) {
      if (request.wants(kind)) {
        List<TextEdit> edits =
            StrategyEdits.of(resource, analysis, strategy(program, analysis, kind));
        PgclResource written = documents.parse(TextEdit.apply(resource.text(), edits));
        // With no edit, the text is the one that was just verified.
        Analysis again =
            edits.isEmpty()
                ? analysis
                : analyze(documents.lower(written), engine, remaining(request, Set.of(), start));
        if (again.verdict() != Verdict.VERIFIED) {
          return Synthesis.of(withheld(program, analysis, again));
        }
        outputs.put(kind, new Output(written, edits));
      }
    }
    return new Synthesis(
        analysis,
        outputs.get(Product.PERMISSIVE_STRATEGY),
        outputs.get(Product.DETERMINISTIC_STRATEGY));
  }

  private static @Nullable Strategy strategy(Program program, Analysis analysis, Product kind) {
    if (!asksForStrategy(program)) {
      return null;
    }
    return Objects.requireNonNull(
        kind == Product.PERMISSIVE_STRATEGY ? analysis.permissive() : analysis.deterministic(),
        "a verified goal comes with the strategy that was requested");
  }

  private static Analysis analyze(Lowered lowered, Engine engine, Request request) {
    Program program = lowered.program();
    return program == null
        ? Analysis.failed(Verdict.INVALID, lowered.faults())
        : engine.analyze(program, request);
  }

  private static Request remaining(Request request, Set<Product> products, long start) {
    Duration left = request.timeout().minusNanos(System.nanoTime() - start);
    return new Request(
        products,
        left.isNegative() ? Duration.ZERO : left,
        request.cancelled(),
        request.progress(),
        request.answers());
  }

  /** The second proof's positions are in a text that nobody sees, so the goal takes the blame. */
  private static Analysis withheld(Program program, Analysis first, Analysis again) {
    Finding cause =
        again.findings().stream()
            .filter(finding -> !finding.code().isWarning())
            .findFirst()
            .orElse(Finding.of(Code.SOLVER_UNKNOWN, Span.NONE, "no reason was given"));
    boolean isOurFault = again.verdict() != Verdict.UNPROVED && cause.code() != Code.LIMIT;
    Code code = isOurFault || cause.code() == Code.INTERNAL ? Code.INTERNAL : Code.SOLVER_UNKNOWN;
    Goal goal = program.goal();
    String message = "the goal was proved, but the program written for it did not verify by itself";
    List<Finding> findings = new ArrayList<>(first.findings());
    findings.add(
        Finding.of(code, goal == null ? Span.NONE : goal.span(), message)
            .withDetail(
                "its check ended with " + cause.code().id() + ": " + cause.message(), Map.of())
            .withHelp(cause.code() == Code.SOLVER_UNKNOWN ? cause.help() : null));
    return Analysis.failed(Verdict.UNPROVED, findings);
  }
}
