package org.pgcl.dsl.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.ValueRequest;
import org.pgcl.dsl.api.ValueResult;
import org.pgcl.dsl.api.ValueResult.Bounds;
import org.pgcl.dsl.api.ValueResult.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "value",
    customSynopsis = "pgcl value [OPTIONS] FILE --at STATE",
    description = "Give the least and the greatest value from one state.",
    footer = {
      "  pgcl value examples/nim.pgcl --at N=14,x=0,turn=1",
      "  pgcl value --json --goal 'maximize expected(x)' game.pgcl --at x=0"
    })
final class ValueCommand extends StateCommand {
  @Mixin private final ProofOptions proof = new ProofOptions();

  @Option(
      names = "--max-states",
      paramLabel = "COUNT",
      description = "Past this many states, give only bounds (default: ${DEFAULT-VALUE}).")
  private int maxStates = ValueRequest.DEFAULT_MAX_STATES;

  ValueCommand(Pgcl pgcl, Streams streams) {
    super(pgcl, streams);
  }

  @Override
  public Integer call() {
    requirePositive("--max-states", maxStates);
    Source source = source();
    Options options = proof.options();
    ValueResult found;
    try (ProgressLine progress = new ProgressLine(streams, System::nanoTime)) {
      ValueRequest request = new ValueRequest(state(), maxStates, progress);
      found = pgcl.value(source, request, options);
    }
    Report report = new Report(files.get(0), source, options.goal(), found.result());
    Values values = found.values();
    if (json) {
      streams.out().println(JsonReport.of(report, fields -> write(values, fields)));
    } else if (values == null) {
      new TextReport(report, streams.err()).printDiagnostics();
    } else {
      print(report.name(), values);
    }
    return (values == null ? ExitStatus.of(found.result().verdict()) : ExitStatus.SUCCESS).code();
  }

  private void print(String name, Values values) {
    Output out = streams.out();
    out.println(name + ": " + Excerpt.printable(values.measure()));
    out.println("  min  " + show(values.min()));
    out.println("  max  " + show(values.max()));
    String states = count(values.states(), "state");
    if (values.isExact()) {
      out.println("exact, from " + (values.isComplete() ? "" : "the first ") + states);
    } else if (values.isComplete()) {
      out.println("certified bounds, from " + states + ": exact fractions are out of reach");
    } else {
      out.println("sound bounds, from the first " + states + ": there are more, maybe endlessly");
      out.println("see --max-states, and `pgcl export` for a model checker");
    }
  }

  private static String show(Bounds bounds) {
    if (!bounds.isExact()) {
      return bounds.high().equals("inf")
          ? "at least " + bounds.low()
          : "between " + bounds.low() + " and " + bounds.high();
    }
    return withDecimal(bounds.low());
  }

  /** A fraction with its decimal form beside it; any other number as it is. */
  static String withDecimal(String number) {
    int slash = number.indexOf('/');
    if (slash < 0) {
      return number;
    }
    BigDecimal top = new BigDecimal(number.substring(0, slash));
    BigDecimal bottom = new BigDecimal(number.substring(slash + 1));
    BigDecimal near = top.divide(bottom, new MathContext(6));
    boolean isSame = near.multiply(bottom).compareTo(top) == 0;
    return number + (isSame ? " (" : " (about ") + near + ")";
  }

  private static void write(@Nullable Values values, JsonWriter json) throws IOException {
    if (values == null) {
      json.name("min").nullValue().name("max").nullValue().name("exact").value(false);
      return;
    }
    json.name("min").value(values.min().low());
    json.name("max").value(values.max().high());
    json.name("exact").value(values.isExact());
    json.name("states").value(values.states());
    json.name("complete").value(values.isComplete());
    json.name("minBounds")
        .beginArray()
        .value(values.min().low())
        .value(values.min().high())
        .endArray();
    json.name("maxBounds")
        .beginArray()
        .value(values.max().low())
        .value(values.max().high())
        .endArray();
    json.name("measure").value(values.measure());
  }
}
