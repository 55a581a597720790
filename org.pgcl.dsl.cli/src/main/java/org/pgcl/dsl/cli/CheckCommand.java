package org.pgcl.dsl.cli;

import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Prove each file's goal.",
    footer = {
      "  pgcl check game.pgcl",
      "  pgcl check --json --timeout 10 examples/*.pgcl",
      "  pgcl check --goal 'prove expected(c) <= c + 1' coin.pgcl"
    })
final class CheckCommand extends FileCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  private boolean json;

  CheckCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    Options options = proof.options();
    return batch(options.goal())
        .run(source -> watched(options, given -> pgcl.check(source, given)), this::show);
  }

  private ExitStatus show(Report report) {
    if (json) {
      streams.out().println(JsonReport.of(report));
    } else {
      new TextReport(report, streams.out()).print();
    }
    return ExitStatus.of(report.result().verdict());
  }
}
