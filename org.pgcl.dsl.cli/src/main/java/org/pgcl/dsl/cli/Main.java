package org.pgcl.dsl.cli;

import java.util.List;
import java.util.Set;
import org.pgcl.dsl.api.Pgcl;

/** The entry point of the process. */
public final class Main {
  private static final Set<String> PROVING_COMMANDS =
      Set.of("check", "synth", "explain", "simulate", "report");

  private Main() {}

  public static void main(String[] arguments) {
    int status;
    // First of all, so that the solver loads while the arguments are read.
    try (Pgcl pgcl = needsSolver(List.of(arguments)) ? Pgcl.create() : Pgcl.createLazily()) {
      Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::begin));
      status = PgclCommand.run(pgcl, Streams.ofProcess(), arguments);
    }
    System.exit(status);
  }

  private static boolean needsSolver(List<String> arguments) {
    return arguments.size() > 1
        && PROVING_COMMANDS.contains(arguments.get(0))
        && !arguments.contains("--help");
  }
}
