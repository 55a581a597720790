package org.pgcl.dsl.cli;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "synth",
    description = "Prove the goal, and print the program with its choices resolved.",
    footer = {
      "  pgcl synth examples/nim.pgcl",
      "  pgcl synth --deterministic -o player.pgcl examples/nim.pgcl",
      "  pgcl synth -o strategies/ first.pgcl second.pgcl"
    })
final class SynthCommand extends FileCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  private boolean json;

  @Option(names = "--deterministic", description = "Enable exactly one branch in each state.")
  private boolean deterministic;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Write to this file; with several files, to this folder.")
  private String output = Batch.STANDARD_STREAM;

  SynthCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    Options options = proof.options().withDeterministic(deterministic);
    Destinations destinations = destinations();
    return batch(options.goal())
        .run(
            source -> watched(options, given -> pgcl.synthesize(source, given)),
            report -> show(report, destinations));
  }

  private @Nullable Destinations destinations() {
    if (output.equals(Batch.STANDARD_STREAM)) {
      return null;
    }
    if (output.isEmpty()) {
      throw wrongUsage("-o needs a path");
    }
    Destinations destinations = new Destinations(output, files.size(), deterministic);
    Optional<String> conflict = destinations.conflict(files);
    if (conflict.isPresent()) {
      throw wrongUsage(conflict.get());
    }
    return destinations;
  }

  private ExitStatus show(Report report, @Nullable Destinations destinations) {
    ExitStatus status = ExitStatus.of(report.result().verdict());
    String program = report.result().program();
    if (program != null && destinations != null) {
      status = status.and(attempt(() -> destinations.write(report.file(), program)));
    }
    if (json) {
      streams.out().println(JsonReport.of(report));
      return status;
    }
    if (program != null && destinations == null) {
      print(report.name(), program);
    }
    new TextReport(report, streams.err()).print();
    return status;
  }

  /** Adds a heading and a last line ending where they are needed, in the program's own style. */
  private void print(String name, String program) {
    Matcher first = Pattern.compile("\r\n?|\n").matcher(program);
    String ending = first.find() ? first.group() : "\n";
    String heading = files.size() > 1 ? "// ==> " + name + " <==" + ending : "";
    boolean ended = program.endsWith("\n") || program.endsWith("\r");
    streams.out().print(heading + program + (ended ? "" : ending));
  }
}
