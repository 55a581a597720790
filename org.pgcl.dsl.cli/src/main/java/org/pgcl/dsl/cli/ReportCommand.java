package org.pgcl.dsl.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Write a web page with the proof, the strategy and pictures of it.",
    customSynopsis = "pgcl report [OPTIONS] FILE",
    footer = {
      "  pgcl report examples/nim.pgcl -o report.html",
      "  pgcl report examples/nim.pgcl --at N=40,x=0,turn=2 -o report.html"
    })
final class ReportCommand extends FileCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();
  @Mixin private final OutputFile output = new OutputFile();

  @Option(
      names = "--at",
      paramLabel = "STATE",
      description = "Draw the pictures around this initial state, such as N=10,x=0.")
  private @Nullable String at;

  @Option(names = "--deterministic", description = "Show the strategy with one branch a state.")
  private boolean deterministic;

  ReportCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    Optional<String> conflict = output.conflict(files);
    if (conflict.isPresent()) {
      throw wrongUsage(conflict.get());
    }
    if (output.name().isEmpty() && streams.out().coloured()) {
      throw wrongUsage("a report is no text for a terminal; name a file with -o report.html");
    }
    Options options = proof.options().withDeterministic(deterministic);
    return batch(options.goal())
        .run(
            source ->
                ProgressLine.during(
                    streams,
                    "making the report",
                    options,
                    watched -> pgcl.report(source, watched, at)),
            this::show);
  }

  private ExitStatus show(Report report) {
    ExitStatus status = ExitStatus.of(report.result().verdict());
    String page = report.result().program();
    if (page != null) {
      status = status.and(attempt(() -> output.write(page, streams.out())));
    }
    new TextReport(report, streams.err()).print();
    return status;
  }
}
