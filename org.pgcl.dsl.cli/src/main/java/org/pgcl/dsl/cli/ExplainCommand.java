package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Explanation;
import org.pgcl.dsl.api.Explanation.Check;
import org.pgcl.dsl.api.Location;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.cli.Output.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = "Show the proof: the expectation at each statement, then each obligation.",
    customSynopsis = "pgcl explain [OPTIONS] FILE",
    footer = {
      "  pgcl explain examples/nim.pgcl",
      "  pgcl explain --smtlib queries examples/nim.pgcl"
    })
final class ExplainCommand extends FileCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();

  @Option(
      names = "--smtlib",
      paramLabel = "DIR",
      description = "Write each solver query to this folder, for another solver to check.")
  private @Nullable Path folder;

  ExplainCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    if (files.size() > 1) {
      throw wrongUsage("explain takes one file");
    }
    Options options = proof.options();
    return batch(options.goal()).run(source -> pgcl.explain(source, options), this::show);
  }

  private ExitStatus show(Report report) {
    Output out = streams.out();
    Explanation explanation = report.result().explanation();
    List<Check> checks = explanation.checks();
    ExitStatus written = attempt(() -> writeQueries(report, checks));
    if (!explanation.steps().isEmpty()) {
      out.println(
          AnnotatedProgram.of(
              report.source().text(), explanation.steps(), line -> out.paint(Style.CYAN, line)));
    }
    if (!checks.isEmpty()) {
      out.println(out.paint(Style.BOLD, "Obligations"));
      for (int i = 0; i < checks.size(); i++) {
        out.println(describe(i + 1, checks.get(i)));
      }
      out.println("");
    }
    new TextReport(report, out).print();
    return ExitStatus.of(report.result().verdict()).and(written);
  }

  private String describe(int number, Check check) {
    Style style =
        switch (check.outcome()) {
          case PROVED -> Style.GREEN;
          case FAILED -> Style.RED;
          case UNKNOWN -> Style.YELLOW;
        };
    String outcome = String.format("%-7s", check.outcome().name().toLowerCase(Locale.ROOT));
    return String.format(Locale.ROOT, "%3d  %s  ", number, streams.out().paint(style, outcome))
        + title(check)
        + "\n"
        + " ".repeat(14)
        + Excerpt.printable(check.claim());
  }

  private static String title(Check check) {
    Location location = check.location();
    String place =
        location.origin() == Location.Origin.SOURCE ? "line " + location.line() : "--goal";
    return Excerpt.printable(check.rule()) + ", " + place;
  }

  private void writeQueries(Report report, List<Check> checks) {
    for (int i = 0; folder != null && i < checks.size(); i++) {
      Check check = checks.get(i);
      if (check.smtlib() != null) {
        String name =
            String.format(Locale.ROOT, "%s-%03d.smt2", Destinations.stem(report.file()), i + 1);
        String script = "; " + title(check) + "\n; unsat means that this holds\n" + check.smtlib();
        AtomicFile.writeWithFolder(folder.resolve(name), script.getBytes(UTF_8));
      }
    }
  }
}
