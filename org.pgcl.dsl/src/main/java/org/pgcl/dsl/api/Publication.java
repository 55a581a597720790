package org.pgcl.dsl.api;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.export.Dot;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.export.heyvl.HeyVl;
import org.pgcl.dsl.export.java.Controller;
import org.pgcl.dsl.export.model.Jani;
import org.pgcl.dsl.export.model.Prism;
import org.pgcl.dsl.generator.Engine;
import org.pgcl.dsl.generator.Subjects;
import org.pgcl.dsl.generator.Synthesis;
import org.pgcl.dsl.generator.Synthesizer;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.report.Content;
import org.pgcl.dsl.report.Page;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.text.TextEdit;

/** Makes an export or a report of one parsed file. */
final class Publication {
  private static final Duration TIME_FOR_PICTURES = Duration.ofSeconds(10);

  private final Call call;
  private final PgclResource file;
  private final Input input;
  private final Options options;
  private final Lowered lowered;
  private final Subjects subjects;

  Publication(Call call, String name, PgclResource file, Input input, Options options) {
    this.call = call;
    this.file = file;
    this.input = input;
    this.options = options;
    this.lowered = Language.documents().lower(file);
    String bareName = new File(name).getName();
    this.subjects = new Subjects(bareName, file, span -> input.locate(span).line());
  }

  Result export(Engine engine, Export export) {
    Program program = lowered.program();
    if (program == null) {
      return call.failed(Verdict.INVALID, lowered.faults(), input);
    }
    Export.Format format = export.format();
    boolean ofStrategy = export.strategy() || format == Export.Format.JAVA;
    List<TextEdit> edits = List.of();
    try {
      if (format.needsInitialState()) {
        // A mistake here should not have to wait for the proof.
        InitialState.parse(program, export.at());
      }
      Synthesis synthesis =
          ofStrategy || format == Export.Format.HEYVL
              ? call.synthesize(file, engine, options, ofStrategy ? Set.of(strategy()) : Set.of())
              : Synthesis.of(Analysis.failed(org.pgcl.dsl.analysis.Verdict.UNPROVED, List.of()));
      Result proof = call.result(synthesis, input);
      Synthesis.Output output = output(synthesis);
      if (proof.verdict() == Verdict.INVALID || (ofStrategy && output == null)) {
        return proof;
      }
      edits = output == null ? edits : output.edits();
      Subject subject = output == null ? subjects.input() : subjects.strategy(output);
      return withText(proof, write(subject, export, synthesis.analysis()));
    } catch (Rejected rejected) {
      return refuse(rejected.findings(), edits);
    } catch (LimitExceeded tooLarge) {
      String message = "this cannot be exported: " + tooLarge.getMessage();
      return refuse(List.of(Finding.of(Code.LIMIT, Span.NONE, message)), List.of());
    }
  }

  private String write(Subject subject, Export export, Analysis analysis) {
    Supplier<InitialState> initial = () -> InitialState.parse(subject.program(), export.at());
    return switch (export.format()) {
      case JAVA ->
          Controller.write(
              subject,
              Objects.requireNonNullElse(export.className(), Controller.defaultName(subject)));
      case PRISM -> Prism.model(subject, initial.get());
      case PROPS -> Prism.properties(subject, initial.get());
      case JANI -> Jani.write(subject, initial.get());
      case HEYVL -> HeyVl.write(subject, subjects.input().program(), analysis);
      case DOT -> Dot.write(subject, initial.get());
    };
  }

  Result report(Engine engine, @Nullable String at) {
    Program program = lowered.program();
    InitialState centre;
    try {
      centre = at == null || program == null ? null : InitialState.parse(program, at);
    } catch (Rejected rejected) {
      return refuse(rejected.findings(), List.of());
    }
    Set<Product> products =
        program != null && Synthesizer.asksForStrategy(program)
            ? Set.of(Product.EXPLANATION, strategy())
            : Set.of(Product.EXPLANATION);
    Synthesis synthesis = call.synthesize(file, engine, options, products);
    Synthesis.Output output = output(synthesis);
    Content content =
        new Content(
            subjects.name(),
            file.text(),
            subjects.line(),
            synthesis.analysis(),
            program == null ? null : subjects.input(),
            output == null ? null : subjects.strategy(output),
            output == null ? List.of() : Subjects.changes(output.edits()));
    Duration time = Collections.min(List.of(TIME_FOR_PICTURES, options.timeout()));
    String page = Alarm.interrupting(time, options.cancelled(), () -> Page.write(content, centre));
    return withText(call.result(synthesis, input), page);
  }

  private Product strategy() {
    return options.deterministic() ? Product.DETERMINISTIC_STRATEGY : Product.PERMISSIVE_STRATEGY;
  }

  private static Synthesis.@Nullable Output output(Synthesis synthesis) {
    return synthesis.permissive() == null ? synthesis.deterministic() : synthesis.permissive();
  }

  /** The findings are on the text that these edits made of the file. */
  private Result refuse(List<Finding> findings, List<TextEdit> edits) {
    List<Finding> moved = new ArrayList<>();
    for (Finding finding : findings) {
      moved.add(
          Finding.of(finding.code(), Subjects.before(edits, finding.span()), finding.message())
              .withDetail(finding.detail(), finding.state())
              .withHelp(finding.help()));
    }
    return call.failed(Verdict.INVALID, moved, input);
  }

  private Result withText(Result proof, String text) {
    return new Result(
        proof.verdict(),
        proof.bound(),
        proof.optimal(),
        text,
        List.of(),
        proof.diagnostics(),
        proof.explanation(),
        call.seconds());
  }
}
