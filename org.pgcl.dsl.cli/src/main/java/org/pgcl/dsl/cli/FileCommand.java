package org.pgcl.dsl.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that works on the files it is given. */
abstract class FileCommand implements Callable<Integer> {
  final Pgcl pgcl;
  final Streams streams;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A program, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  FileCommand(Pgcl pgcl, Streams streams) {
    this.pgcl = pgcl;
    this.streams = streams;
  }

  @Override
  public abstract Integer call();

  final Batch batch(@Nullable String goal) {
    if (Collections.frequency(files, Batch.STANDARD_STREAM) > 1) {
      throw wrongUsage("standard input can be read only once");
    }
    return new Batch(files, streams.in(), goal);
  }

  /** Shows a proof's progress, unless the reports of other files could run into that line. */
  final Result watched(Options options, Function<Options, Result> proof) {
    return files.size() == 1
        ? ProgressLine.during(streams, "proving", options, proof)
        : proof.apply(options);
  }

  final ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Runs a write whose failure is reported, and does not stop the other files. */
  final ExitStatus attempt(Runnable write) {
    try {
      write.run();
      return ExitStatus.SUCCESS;
    } catch (Failure failure) {
      streams.err().error(String.valueOf(failure.getMessage()));
      return ExitStatus.ERROR;
    }
  }
}
