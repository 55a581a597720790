package org.pgcl.dsl.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Pgcl;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The top command, which holds the others. */
@Command(
    name = "pgcl",
    customSynopsis = "pgcl COMMAND [OPTIONS] FILE...",
    description = "Proves goals about probabilistic programs, and resolves their open choices.",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading =
        "%nExit status (with several files, the first of 2, 1, 3, 0 that occurs):%n",
    exitCodeList = {
      "0:verified: every obligation is proved",
      "1:refuted: the goal is false from a named initial state",
      "2:invalid: a file is unreadable or ill-formed, or the usage is wrong",
      "3:unproved: an annotation fails, none was found, or the solver gave up"
    },
    footer = {
      "  pgcl synth examples/nim.pgcl",
      "  pgcl check --json examples/*.pgcl",
      "  pgcl synth --help"
    })
final class PgclCommand implements Callable<Integer> {
  private final Pgcl pgcl;
  private final Streams streams;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the versions of pgcl and Z3.")
  private boolean version;

  private PgclCommand(Pgcl pgcl, Streams streams) {
    this.pgcl = pgcl;
    this.streams = streams;
  }

  /** Runs one command line, and returns its exit code. */
  static int run(Pgcl pgcl, Streams streams, String... arguments) {
    try {
      FileCommand plain = plainProof(pgcl, streams, List.of(arguments));
      return plain == null ? parseAndRun(pgcl, streams, arguments) : plain.call();
    } catch (RuntimeException | VirtualMachineError fault) {
      return giveUp(fault, streams.err());
    }
  }

  /** The usual call has no options, and is spared the tenth of a second that picocli takes. */
  private static @Nullable FileCommand plainProof(Pgcl pgcl, Streams streams, List<String> words) {
    if (words.size() < 2 || words.stream().anyMatch(word -> word.startsWith("-"))) {
      return null;
    }
    FileCommand command =
        switch (words.get(0)) {
          case "check" -> new CheckCommand(pgcl, streams);
          case "synth" -> new SynthCommand(pgcl, streams);
          default -> null;
        };
    if (command != null) {
      command.files.addAll(words.subList(1, words.size()));
    }
    return command;
  }

  private static int parseAndRun(Pgcl pgcl, Streams streams, String... arguments) {
    CommandLine command = new CommandLine(new PgclCommand(pgcl, streams));
    Map<String, Supplier<Object>> subcommands = subcommands(pgcl, streams);
    // Reading a command's annotations is slow, and only help needs those of the others.
    boolean needsOnlyOne =
        arguments.length > 0
            && !arguments[0].equals("help")
            && subcommands.containsKey(arguments[0]);
    add(command, subcommands, name -> !needsOnlyOne || name.equals(arguments[0]));
    StringWriter helpText = new StringWriter();
    command
        .setOut(new PrintWriter(helpText))
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(
            Help.defaultColorScheme(streams.out().coloured() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setParameterExceptionHandler(
            (fault, given) -> {
              add(command, subcommands, name -> !command.getSubcommands().containsKey(name));
              return new WrongUsage(streams.err()).handleParseException(fault, given);
            })
        .setExecutionExceptionHandler((fault, failed, parsed) -> giveUp(fault, streams.err()));
    int status = command.execute(arguments);
    streams.out().print(helpText.toString());
    return status;
  }

  private static Map<String, Supplier<Object>> subcommands(Pgcl pgcl, Streams streams) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("check", () -> new CheckCommand(pgcl, streams));
    all.put("synth", () -> new SynthCommand(pgcl, streams));
    all.put("explain", () -> new ExplainCommand(pgcl, streams));
    all.put("value", () -> new ValueCommand(pgcl, streams));
    all.put("simulate", () -> new SimulateCommand(pgcl, streams));
    all.put("report", () -> new ReportCommand(pgcl, streams));
    all.put("export", () -> new ExportCommand(pgcl, streams));
    all.put("fmt", () -> new FormatCommand(pgcl, streams));
    all.put("lsp", () -> new LspCommand(streams));
    all.put("help", HelpCommand::new);
    return all;
  }

  private static void add(
      CommandLine root, Map<String, Supplier<Object>> subcommands, Predicate<String> wanted) {
    subcommands.forEach(
        (name, subcommand) -> {
          if (wanted.test(name)) {
            root.addSubcommand(subcommand.get());
          }
        });
    layOutHelp(root);
  }

  private static void layOutHelp(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(24)
        .parameterListHeading("%n")
        .footerHeading(command.getCommand() instanceof HelpCommand ? "" : "%nExamples:%n");
    command.getSubcommands().values().forEach(PgclCommand::layOutHelp);
  }

  private static int giveUp(Throwable fault, Output err) {
    try {
      if (!(fault instanceof Failure failure)) {
        err.error("internal fault, please report it: " + fault);
      } else if (!failure.isClosedPipe()) {
        err.error(String.valueOf(failure.getMessage()));
      }
    } catch (Failure unheard) {
      // With standard error gone too, only the exit status is left to tell.
    }
    return ExitStatus.ERROR.code();
  }

  @Override
  public Integer call() {
    if (version) {
      streams.out().println("pgcl " + productVersion() + " (Z3 " + pgcl.solverVersion() + ")");
      return ExitStatus.SUCCESS.code();
    }
    streams.err().print(spec.commandLine().getUsageMessage(Help.Ansi.OFF));
    return ExitStatus.ERROR.code();
  }

  static String productVersion() {
    try (InputStream stream = PgclCommand.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(stream);
      return properties.getProperty("version", "unknown");
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
