package org.pgcl.dsl.cli;

import java.util.stream.Collectors;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Location;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.cli.Output.Style;

/** Shows a report to a person. */
record TextReport(Report report, Output output) {

  void print() {
    printDiagnostics();
    printVerdict();
  }

  void printDiagnostics() {
    report.result().diagnostics().forEach(diagnostic -> output.print(render(diagnostic)));
  }

  private void printVerdict() {
    Result result = report.result();
    Style style =
        switch (result.verdict()) {
          case VERIFIED -> Style.GREEN;
          case UNPROVED -> Style.YELLOW;
          case REFUTED, INVALID -> Style.RED;
        };
    String bound = result.bound() == null ? "" : ", with the bound " + result.bound();
    String optimal = result.optimal() ? ", which is optimal" : "";
    output.println(
        report.name() + ": " + output.paint(style, result.verdict().id()) + bound + optimal);
  }

  private String render(Diagnostic diagnostic) {
    Location location = diagnostic.location();
    Style style = diagnostic.severity() == Diagnostic.Severity.ERROR ? Style.RED : Style.YELLOW;
    boolean inGoal = location.origin() == Location.Origin.GOAL_OPTION;
    String place =
        (inGoal ? "--goal" : report.name()) + ":" + location.line() + ":" + location.column();
    StringBuilder text =
        new StringBuilder(output.paint(Style.BOLD, place + ":"))
            .append(' ')
            .append(output.paint(style, diagnostic.severity().id() + "[" + diagnostic.code() + "]"))
            .append(output.paint(Style.BOLD, ": " + Excerpt.printable(diagnostic.message())))
            .append('\n');

    String number = " " + location.line() + " ";
    String margin = " ".repeat(number.length());
    boolean wholeFile = !inGoal && location.offset() == 0 && location.length() == 0;
    if (!wholeFile) {
      Excerpt excerpt =
          Excerpt.of(inGoal ? String.valueOf(report.goal()) : report.source().text(), location);
      text.append(output.paint(Style.BLUE, number + "|") + " " + excerpt.line() + "\n")
          .append(output.paint(Style.BLUE, margin + "|") + " ".repeat(excerpt.indent() + 1))
          .append(output.paint(style, "^".repeat(excerpt.carets())) + "\n");
    }
    if (diagnostic.detail() != null) {
      text.append(indented(margin, "", diagnostic.detail()));
    } else if (!diagnostic.state().isEmpty()) {
      text.append(indented(margin, "at ", state(diagnostic)));
    }
    if (diagnostic.help() != null) {
      text.append(indented(margin, output.paint(Style.CYAN, "help") + ": ", diagnostic.help()));
    }
    return text.toString();
  }

  private static String indented(String margin, String label, String text) {
    return text.lines()
        .map(Excerpt::printable)
        .collect(Collectors.joining("\n" + margin, margin + label, "\n"));
  }

  private static String state(Diagnostic diagnostic) {
    return diagnostic.state().entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
