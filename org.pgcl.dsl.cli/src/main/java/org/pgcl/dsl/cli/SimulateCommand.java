package org.pgcl.dsl.cli;

import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.SimulationRequest;
import org.pgcl.dsl.api.SimulationResult;
import org.pgcl.dsl.api.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    customSynopsis = "pgcl simulate [OPTIONS] FILE --at STATE",
    description = "Run the program many times, under its strategy and at random.",
    footer = {
      "  pgcl simulate examples/nim.pgcl --at N=14,x=0,turn=1 --runs 100000 --seed 7",
      "  pgcl simulate examples/nim.pgcl --at N=6,x=0,turn=1 --trace"
    })
final class SimulateCommand extends StateCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();

  @Option(
      names = "--runs",
      paramLabel = "COUNT",
      description = "Take this many runs (default: ${DEFAULT-VALUE}).")
  private long runs = SimulationRequest.DEFAULT_RUNS;

  @Option(
      names = "--seed",
      paramLabel = "NUMBER",
      description = "The same seed gives the same runs (default: 0).")
  private long seed;

  @Option(
      names = "--max-steps",
      paramLabel = "COUNT",
      description = "Cut a run off after this many statements (default: ${DEFAULT-VALUE}).")
  private long maxSteps = SimulationRequest.DEFAULT_MAX_STEPS;

  @Option(names = "--trace", description = "Also show the first run, step by step.")
  private boolean trace;

  @Option(names = "--deterministic", description = "Play the strategy with one branch a state.")
  private boolean deterministic;

  SimulateCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    requirePositive("--runs", runs);
    requirePositive("--max-steps", maxSteps);
    Source source = source();
    Options options = proof.options().withDeterministic(deterministic);
    SimulationResult found;
    try (ProgressLine progress = new ProgressLine(streams, System::nanoTime)) {
      SimulationRequest request =
          new SimulationRequest(state(), runs, seed, maxSteps, trace, progress);
      found = pgcl.simulate(source, request, options);
    }
    Report report = new Report(files.get(0), source, options.goal(), found.result());
    SimulationResult.Runs taken = found.runs();
    if (json) {
      streams.out().println(JsonReport.of(report, new SimulationJson(found, seed)));
    } else {
      new TextReport(report, streams.err()).printDiagnostics();
      if (taken != null) {
        new SimulationText(report, taken, streams.out()).print(seed, maxSteps);
      }
    }
    boolean isWhole = taken != null && (taken.strategy() != null || !taken.seeksStrategy());
    return (isWhole ? ExitStatus.SUCCESS : ExitStatus.of(found.result().verdict())).code();
  }
}
