package org.pgcl.dsl.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.formatting.Formatting;
import org.pgcl.dsl.generator.Engine;
import org.pgcl.dsl.generator.Synthesis;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.StructureRules;
import org.pgcl.dsl.text.Encoding;
import org.pgcl.dsl.text.TextEdit;

/** One call of the API, from a source to its result. */
final class Call {
  /** Only the part in use takes memory. A sum of n terms is a core expression of depth n. */
  private static final long STACK_BYTES = 128L << 20;

  private final long start = System.nanoTime();
  private final Source source;

  private Call(Source source) {
    this.source = source;
  }

  /** Does the work on a thread with a deep stack, and turns whatever it throws into a result. */
  static Result run(Source source, Function<Call, Result> work) {
    return run(source, work, Function.identity());
  }

  /** For work with a result of another type, which {@code failed} makes from a failure. */
  static <T> T run(Source source, Function<Call, T> work, Function<Result, T> failed) {
    Call call = new Call(source);
    Finding unreadable = source.fault();
    if (unreadable != null) {
      return failed.apply(call.failed(Verdict.INVALID, List.of(unreadable)));
    }
    return CompletableFuture.supplyAsync(() -> work.apply(call), Call::startThread)
        .exceptionally(wrapped -> failed.apply(call.crashed(wrapped.getCause())))
        .join();
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(null, task, "pgcl-call", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private Result crashed(@Nullable Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return failed(Verdict.INVALID, List.of(Lowered.TOO_DEEP));
    }
    if (failure instanceof OutOfMemoryError) {
      String message = "this file needs more memory than there is";
      return failed(Verdict.INVALID, List.of(Finding.of(Code.LIMIT, Span.NONE, message)));
    }
    Finding finding =
        Finding.of(Code.INTERNAL, Span.NONE, "pgcl failed on this file: " + failure)
            .withHelp("this is a fault in pgcl; please report it, with the file");
    return failed(Verdict.UNPROVED, List.of(finding));
  }

  Result parse() {
    Documents documents = Language.documents();
    List<Finding> faults = documents.lower(documents.parse(source.text())).faults();
    return failed(faults.isEmpty() ? Verdict.UNPROVED : Verdict.INVALID, faults);
  }

  Result format() {
    PgclResource file = Language.forFormatting(Documents.class).parse(source.text());
    List<Finding> faults =
        file.syntaxError().map(List::of).orElseGet(() -> StructureRules.check(file.model()));
    if (!faults.isEmpty()) {
      return failed(Verdict.INVALID, faults);
    }
    List<TextEdit> edits = Language.forFormatting(Formatting.class).edits(file);
    return new Result(
        Verdict.VERIFIED,
        null,
        TextEdit.apply(source.text(), edits),
        Input.of(source, null).rebase(edits),
        List.of(),
        Explanation.NONE,
        seconds());
  }

  Result prove(Engine engine, Options options, Set<Product> products) {
    return open(
        options,
        (file, input) -> prove(file, input, engine, options, products),
        Function.identity());
  }

  Result publish(Options options, Function<Publication, Result> work) {
    return open(
        options,
        (file, input) -> work.apply(new Publication(this, source.name(), file, input, options)),
        Function.identity());
  }

  /** Parses the source with the goal of the options or its first line in it, for the work. */
  <T> T open(Options options, BiFunction<PgclResource, Input, T> work, Function<Result, T> failed) {
    Documents documents = Language.documents();
    PgclResource file = documents.parse(source.text());
    Input input = Input.of(source, null);
    String goal = options.goal();
    if (goal != null && file.syntaxError().isEmpty()) {
      if (goal.length() > Encoding.MAX_BYTES) {
        Finding tooLong = Finding.of(Code.LIMIT, Span.NONE, "this goal is too long");
        return failed.apply(failed(Verdict.INVALID, List.of(tooLong), Input.ofGoal("")));
      }
      PgclResource option = documents.parse(goal);
      Optional<Finding> fault = GoalOption.fault(option);
      if (fault.isPresent()) {
        return failed.apply(failed(Verdict.INVALID, List.of(fault.get()), Input.ofGoal(goal)));
      }
      input = Input.of(source, GoalOption.splice(file, option));
      file = documents.parse(input.text());
    } else if (file.syntaxError().isEmpty() && StructureRules.goals(file.model()).isEmpty()) {
      ArgumentLine line = ArgumentLine.of(source.text()).orElse(null);
      if (line != null) {
        PgclResource option;
        try {
          option = documents.parse(line.goal());
        } catch (ArgumentLine.Unusable unusable) {
          Finding refusal = line.fault(String.valueOf(unusable.getMessage()));
          return failed.apply(failed(Verdict.INVALID, List.of(refusal)));
        }
        Optional<Finding> fault = GoalOption.fault(option);
        if (fault.isPresent()) {
          return failed.apply(failed(Verdict.INVALID, List.of(line.fault(fault.get().message()))));
        }
        input = Input.of(source, GoalOption.splice(file, option).from(line.span()));
        file = documents.parse(input.text());
      }
    }
    return work.apply(file, input);
  }

  Result prove(
      PgclResource file, Input input, Engine engine, Options options, Set<Product> products) {
    return result(synthesize(file, engine, options, products), input);
  }

  Synthesis synthesize(PgclResource file, Engine engine, Options options, Set<Product> products) {
    Duration left = options.timeout().minusNanos(System.nanoTime() - start);
    Request request =
        new Request(
            products,
            left,
            options.cancelled(),
            step -> options.progress().accept(new Progress(step, 0, 0)));
    return Language.synthesizer().run(file, engine, request);
  }

  Result result(Synthesis synthesis, Input input) {
    Analysis analysis = synthesis.analysis();
    Synthesis.Output output =
        synthesis.permissive() == null ? synthesis.deterministic() : synthesis.permissive();
    return new Result(
        Verdict.valueOf(analysis.verdict().name()),
        analysis.bound(),
        analysis.optimal(),
        output == null ? null : output.text(),
        output == null ? List.of() : input.rebase(output.edits()),
        diagnostics(analysis.findings(), input),
        explanation(analysis, input),
        seconds());
  }

  Result failed(Verdict verdict, List<Finding> findings) {
    return failed(verdict, findings, Input.of(source, null));
  }

  Result failed(Verdict verdict, List<Finding> findings, Input input) {
    return new Result(
        verdict, null, null, List.of(), diagnostics(findings, input), Explanation.NONE, seconds());
  }

  /** The same result, with the time up to now. */
  Result endedNow(Result result) {
    return new Result(
        result.verdict(),
        result.bound(),
        result.optimal(),
        result.program(),
        result.edits(),
        result.diagnostics(),
        result.explanation(),
        seconds());
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static List<Diagnostic> diagnostics(List<Finding> findings, Input input) {
    return findings.stream()
        .map(
            finding ->
                new Diagnostic(
                    finding.code().isWarning()
                        ? Diagnostic.Severity.WARNING
                        : Diagnostic.Severity.ERROR,
                    finding.code().id(),
                    input.locate(finding.span()),
                    finding.message(),
                    finding.detail(),
                    finding.help(),
                    finding.state(),
                    input.isInComment(finding.span()) ? null : finding.replacement()))
        .toList();
  }

  private static Explanation explanation(Analysis analysis, Input input) {
    return new Explanation(
        analysis.explanation().steps().stream()
            .map(
                step ->
                    new Explanation.Step(
                        input.locate(step.statement()), step.before(), step.after()))
            .toList(),
        analysis.explanation().checks().stream()
            .map(
                check ->
                    new Explanation.Check(
                        input.locate(check.span()),
                        check.rule(),
                        check.claim(),
                        Explanation.Outcome.valueOf(check.outcome().name()),
                        check.smtlib()))
            .toList());
  }
}
