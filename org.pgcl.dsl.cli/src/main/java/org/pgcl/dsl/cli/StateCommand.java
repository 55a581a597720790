package org.pgcl.dsl.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Source;
import picocli.CommandLine.Option;

/** A command that runs one program from one initial state. */
abstract class StateCommand extends FileCommand {
  @Option(
      names = "--at",
      paramLabel = "STATE",
      description = "The initial state, such as N=10,x=0,done=false.")
  private List<String> state = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  StateCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  final String state() {
    return String.join(",", state);
  }

  final Source source() {
    if (files.size() > 1) {
      throw wrongUsage(
          files.get(1).contains("=")
              ? "put the whole state after --at, with commas and no spaces"
              : "this command takes one file");
    }
    return batch(null).read(files.get(0));
  }

  final void requirePositive(String option, long value) {
    if (value < 1) {
      throw wrongUsage(option + " must be at least 1, and is " + value);
    }
  }

  /** Such as {@code 1 run} or {@code 10,000 runs}. */
  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
