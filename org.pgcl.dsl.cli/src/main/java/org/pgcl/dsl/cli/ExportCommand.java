package org.pgcl.dsl.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "export",
    description = "Write a Java controller, or the program for another tool.",
    customSynopsis = "pgcl export --to FORMAT [OPTIONS] FILE",
    footer = {
      "  pgcl export examples/nim.pgcl --to java -o NimController.java",
      "  pgcl export examples/nim.pgcl --to prism --strategy --at N=14,x=0,turn=1",
      "  pgcl export examples/reroll.pgcl --to dot | dot -Tsvg > reroll.svg"
    })
final class ExportCommand extends FileCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();
  @Mixin private final OutputFile output = new OutputFile();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      converter = FormatName.class,
      description = "java, prism, props (the property for prism), jani, heyvl or dot.")
  private Export.Format format = Export.Format.JAVA;

  @Option(
      names = "--at",
      paramLabel = "STATE",
      description = "The initial state, such as N=10,x=0. Not for java and heyvl.")
  private String at = "";

  @Option(
      names = "--strategy",
      description = "Prove the goal and export the strategy, as java always does.")
  private boolean strategy;

  @Option(names = "--deterministic", description = "Export the strategy with one branch a state.")
  private boolean deterministic;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The controller's class, with its package (default: after the file's name).")
  private @Nullable String className;

  ExportCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    Optional<String> conflict = output.conflict(files);
    if (conflict.isPresent()) {
      throw wrongUsage(conflict.get());
    } else if (!at.isEmpty() && !format.needsInitialState()) {
      throw wrongUsage("--to " + format.id() + " covers every initial state, and takes no --at");
    } else if (className != null && format != Export.Format.JAVA) {
      throw wrongUsage("--class is only for --to java");
    }
    Options options = proof.options().withDeterministic(deterministic);
    Export export = new Export(format, strategy || deterministic, at, className());
    return batch(options.goal())
        .run(
            source ->
                ProgressLine.during(
                    streams, "exporting", options, watched -> pgcl.export(source, watched, export)),
            this::show);
  }

  /** A public class compiles only in a file of its own name. */
  private @Nullable String className() {
    return className != null
        ? className
        : output.name().filter(name -> name.endsWith(".java")).map(Destinations::stem).orElse(null);
  }

  private ExitStatus show(Report report) {
    Result result = report.result();
    String text = result.program();
    TextReport messages = new TextReport(report, streams.err());
    if (result.verdict() == Verdict.VERIFIED) {
      messages.print();
    } else {
      messages.printDiagnostics();
    }
    if (text == null) {
      streams.err().println(report.name() + ": not exported");
      return ExitStatus.of(result.verdict());
    }
    return attempt(() -> output.write(text, streams.out()));
  }

  /** Reads a format's name, in either case. */
  static final class FormatName implements ITypeConverter<Export.Format> {
    @Override
    public Export.Format convert(String text) {
      List<String> ids = Stream.of(Export.Format.values()).map(Export.Format::id).toList();
      if (!ids.contains(text.toLowerCase(Locale.ROOT))) {
        throw new TypeConversionException("'" + text + "' is none of " + String.join(", ", ids));
      }
      return Export.Format.valueOf(text.toUpperCase(Locale.ROOT));
    }
  }
}
