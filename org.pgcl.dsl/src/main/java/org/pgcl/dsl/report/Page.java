package org.pgcl.dsl.report;

import static org.pgcl.dsl.report.Html.element;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Explanation;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.export.Json;
import org.pgcl.dsl.export.Resources;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Span;

/** One self-contained page on a file's proof and strategy. Only its pictures need a script. */
public final class Page {
  private final Content content;
  private final Analysis analysis;
  private final Pictures pictures;
  private final StringBuilder html = new StringBuilder();

  private Page(Content content, Pictures pictures) {
    this.content = content;
    this.analysis = content.analysis();
    this.pictures = pictures;
  }

  /**
   * An interrupt leaves out the pictures that are not done yet.
   *
   * @param centre the initial state that the pictures are drawn around; null to have one picked
   */
  public static String write(Content content, @Nullable InitialState centre) {
    return new Page(content, Pictures.of(content, centre)).document();
  }

  private String document() {
    html.append(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            """)
        .append(element("title", "", content.file() + ": " + verdict()))
        .append("\n<style>\n" + Resources.read(Page.class, "report.css") + "</style>\n")
        .append("</head>\n<body>\n");
    summary();
    messages();
    pictureFrames();
    listings();
    obligations();
    scripts();
    return html.append("</body>\n</html>\n").toString();
  }

  private String verdict() {
    return analysis.verdict().name().toLowerCase(Locale.ROOT);
  }

  private void summary() {
    html.append("<header>" + element("h1", "", content.file()))
        .append(element("span", "verdict " + verdict(), verdict()) + "</header>\n");
    Subject input = content.input();
    Goal goal = input == null ? null : input.program().goal();
    html.append("<p>");
    if (goal != null) {
      String text = content.text().substring(goal.span().offset(), goal.span().end());
      html.append(element("code", "", text) + " &mdash; ");
    }
    html.append(meaning(goal != null));
    String bound = analysis.bound();
    if (bound != null && goal instanceof Goal.Bound asked && asked.threshold() == null) {
      html.append(" The bound is " + element("code", "", bound) + ".");
    }
    html.append("</p>\n");
  }

  private String meaning(boolean hasGoal) {
    return switch (analysis.verdict()) {
      case VERIFIED -> {
        if (content.strategy() != null) {
          yield "Every way of following the strategy meets this goal, from every initial state.";
        }
        yield hasGoal ? "This holds from every initial state." : "The program is well defined.";
      }
      case REFUTED -> "This goal is false.";
      case INVALID -> "The file is ill-formed or ill-defined.";
      case UNPROVED -> "No proof was found. The goal may still be true.";
    };
  }

  private void messages() {
    for (Finding finding : analysis.findings()) {
      String severity = finding.code().isWarning() ? "warning" : "error";
      String title =
          "%s[%s], line %d: ".formatted(severity, finding.code().id(), line(finding.span()));
      html.append("<div class=\"message " + severity + "\">")
          .append(element("strong", "", title + finding.message()));
      String state = finding.state().isEmpty() ? null : "at " + Subject.describe(finding.state());
      Stream.of(finding.detail() == null ? state : finding.detail(), finding.help())
          .filter(Objects::nonNull)
          .forEach(text -> html.append(element("div", "", text)));
      html.append("</div>\n");
    }
  }

  private int line(Span span) {
    return content.line().applyAsInt(span);
  }

  private void pictureFrames() {
    pictures.notes().forEach(note -> html.append(element("p", "message warning", note) + "\n"));
    if (hasPictures()) {
      html.append("<noscript><p>The pictures need JavaScript.</p></noscript>\n")
          .append("<section id=\"pictures\" class=\"columns\"></section>\n");
    }
  }

  private boolean hasPictures() {
    return !pictures.maps().isEmpty() || !pictures.plots().isEmpty();
  }

  private void listings() {
    List<Span> faults =
        analysis.findings().stream()
            .filter(finding -> !finding.code().isWarning())
            .map(Finding::span)
            .toList();
    html.append("<section class=\"columns\">\n<div id=\"source\"><h2>Source</h2>\n")
        .append(Html.listing(content.text(), faults, "fault") + "</div>\n");
    Subject strategy = content.strategy();
    if (strategy != null) {
      html.append("<div id=\"strategy\"><h2>Strategy</h2>\n")
          .append(Html.listing(strategy.text(), content.changes(), "changed") + "</div>\n");
    }
    html.append("</section>\n");
  }

  private void obligations() {
    List<Explanation.Check> checks = analysis.explanation().checks();
    if (checks.isEmpty()) {
      return;
    }
    html.append("<section id=\"obligations\"><h2>Obligations</h2>\n<table>\n")
        .append("<tr><th>Outcome</th><th>Line</th><th>Rule</th><th>Claim</th></tr>\n");
    for (Explanation.Check check : checks) {
      String outcome = check.outcome().name().toLowerCase(Locale.ROOT);
      html.append("<tr>" + element("td", outcome, outcome))
          .append(element("td", "", String.valueOf(line(check.span()))))
          .append(element("td", "", check.rule()) + element("td", "", check.claim()) + "</tr>\n");
    }
    html.append("</table></section>\n");
  }

  private void scripts() {
    if (!hasPictures()) {
      return;
    }
    Object data =
        Json.object(
            "proved", analysis.verdict() == Verdict.VERIFIED,
            "maps", pictures.maps(),
            "plots", pictures.plots());
    html.append(
        "<script id=\"data\" type=\"application/json\">" + Json.write(data, 0) + "</script>\n");
    for (String script : List.of("echarts.min.js", "report.js")) {
      html.append("<script>\n").append(Resources.read(Page.class, script)).append("\n</script>\n");
    }
  }
}
