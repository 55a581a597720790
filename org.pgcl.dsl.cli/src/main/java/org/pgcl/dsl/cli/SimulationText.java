package org.pgcl.dsl.cli;

import static org.pgcl.dsl.cli.StateCommand.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.pgcl.dsl.api.SimulationResult;
import org.pgcl.dsl.api.SimulationResult.Estimate;
import org.pgcl.dsl.api.SimulationResult.ProvedBound;
import org.pgcl.dsl.api.SimulationResult.Trace;
import org.pgcl.dsl.api.Verdict;

/** Shows a simulation to a person. */
record SimulationText(Report report, SimulationResult.Runs runs, Output out) {
  private static final int DIGITS = 6;

  void print(long seed, long maxSteps) {
    Trace trace = runs.trace();
    if (trace != null) {
      print(trace);
    }
    out.println(
        report.name()
            + ": "
            + Excerpt.printable(runs.measure())
            + ", from "
            + count(runs.random().runs(), "run")
            + " with the seed "
            + seed);
    Estimate strategy = runs.strategy();
    if (strategy != null) {
      print("strategy", strategy, maxSteps);
    } else if (runs.seeksStrategy()) {
      row("strategy", "none, since the goal is " + report.result().verdict().id());
    }
    print(runs.seeksStrategy() ? "random" : "mean", runs.random(), maxSteps);
    ProvedBound bound = runs.bound();
    if (bound != null) {
      row(
          "proved",
          (bound.isUpper() ? "at most " : "at least ") + ValueCommand.withDecimal(bound.value()));
    } else if (report.result().verdict() == Verdict.VERIFIED) {
      row("proved", "the bound " + report.result().bound() + ", which --at does not fix");
    }
  }

  private void print(String label, Estimate estimate, long maxSteps) {
    row(
        label,
        String.format(
            Locale.ROOT,
            "%s, with %.0f%% confidence between %s and %s",
            number(estimate.mean()),
            100 * SimulationResult.CONFIDENCE,
            number(estimate.low()),
            number(estimate.high())));
    if (estimate.outOfSteps() > 0) {
      row("", count(estimate.outOfSteps(), "run") + " hit the limit of " + count(maxSteps, "step"));
    }
    if (estimate.outOfRoom() > 0) {
      row("", count(estimate.outOfRoom(), "run") + " hit the limit on the length of a number");
    }
    if (estimate.outOfSteps() + estimate.outOfRoom() > 0) {
      row("", "such runs count as never ending, so the true mean may be higher");
    }
  }

  private void print(Trace trace) {
    for (SimulationResult.Event event : trace.events()) {
      String place = event.statement().line() + ":" + event.statement().column();
      row(place, Excerpt.printable(event.effect()));
    }
    if (trace.steps() > trace.events().size()) {
      row("...", count(trace.steps() - trace.events().size(), "more step"));
    }
    out.println(
        (trace.isFinished() ? "this run ends after " : "this run is cut off after ")
            + count(trace.steps(), "step")
            + ", and is worth "
            + number(trace.worth())
            + "\n");
  }

  private void row(String label, String text) {
    out.println(String.format(Locale.ROOT, "  %-9s %s", label, text));
  }

  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return "inf";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros();
    return Math.abs(rounded.scale()) <= 2 * DIGITS ? rounded.toPlainString() : rounded.toString();
  }
}
