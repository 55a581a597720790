package org.pgcl.dsl.cli;

import java.nio.file.Path;
import org.pgcl.dsl.api.Pgcl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "fmt",
    description = "Lay each file out in the standard way, in place. Comments are kept.",
    footer = {
      "  pgcl fmt game.pgcl",
      "  pgcl fmt --check examples/*.pgcl",
      "  pgcl fmt - < game.pgcl"
    })
final class FormatCommand extends FileCommand {
  @Option(
      names = "--check",
      description = "Change nothing; name the files that would change, and exit with 1.")
  private boolean check;

  FormatCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    return batch(null).run(pgcl::format, this::show);
  }

  private ExitStatus show(Report report) {
    String formatted = report.result().program();
    if (formatted == null) {
      new TextReport(report, streams.err()).printDiagnostics();
      return ExitStatus.ERROR;
    }
    if (!check && report.file().equals(Batch.STANDARD_STREAM)) {
      streams.out().print(formatted);
      return ExitStatus.SUCCESS;
    }
    if (formatted.equals(report.source().text())) {
      return ExitStatus.SUCCESS;
    }
    if (check) {
      streams.out().println(report.name() + ": not formatted");
      return ExitStatus.NEGATIVE;
    }
    return attempt(
        () -> AtomicFile.write(Path.of(report.file()), report.source().encode(formatted)));
  }
}
