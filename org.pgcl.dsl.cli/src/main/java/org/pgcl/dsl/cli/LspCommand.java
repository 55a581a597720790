package org.pgcl.dsl.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.pgcl.dsl.ide.lsp.StdioServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Run the language server for an editor, on standard input and output.",
    footer = "  pgcl lsp")
final class LspCommand implements Callable<Integer> {
  private final Streams streams;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
  boolean stdio;

  LspCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    // A library that prints would break the protocol.
    PrintStream standard = System.out;
    System.setOut(System.err);
    try {
      return StdioServer.serve(streams.in(), streams.out().stream(), PgclCommand.productVersion());
    } finally {
      System.setOut(standard);
    }
  }
}
