package org.pgcl.dsl.ide.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Problem.Severity;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;

/** Turns faults, findings and a verified goal into markers. */
public final class Problems {
  private Problems() {}

  public static List<Problem> of(ParsedText file, @Nullable Outcome outcome) {
    List<Problem> problems = new ArrayList<>();
    findings(file, outcome).forEach(finding -> problems.add(of(finding)));
    if (outcome != null) {
      verified(file, outcome).ifPresent(problems::add);
      if (outcome.shortfall() != null) {
        problems.add(of(outcome.shortfall(), Severity.WARNING));
      }
    }
    problems.sort(Comparator.comparingInt(problem -> problem.region().offset()));
    return List.copyOf(problems);
  }

  /** What stands on the goal until a search is over. */
  public static List<Problem> searching(ParsedText file, String step) {
    return file.goal().stream()
        .map(
            goal ->
                new Problem(
                    Severity.INFORMATION,
                    Problem.SEARCHING,
                    file.region(goal),
                    "looking for invariants: " + step,
                    null,
                    null,
                    Map.of()))
        .toList();
  }

  public static List<Finding> findings(ParsedText file, @Nullable Outcome outcome) {
    return outcome == null ? file.lowered().faults() : outcome.analysis().findings();
  }

  public static Problem of(Finding finding) {
    return of(finding, finding.code().isWarning() ? Severity.WARNING : Severity.ERROR);
  }

  private static Problem of(Finding finding, Severity severity) {
    return new Problem(
        severity,
        finding.code().id(),
        ParsedText.region(finding.span()),
        finding.message(),
        finding.detail(),
        finding.help(),
        finding.state());
  }

  /** The information on the goal, if there is one and it is verified. */
  public static Optional<Problem> verified(ParsedText file, Outcome outcome) {
    return file.goal()
        .filter(goal -> outcome.verdict() == Verdict.VERIFIED)
        .map(
            goal ->
                new Problem(
                    Severity.INFORMATION,
                    Problem.VERIFIED,
                    file.region(goal),
                    "verified: " + claim(file, goal, outcome.analysis().bound()),
                    null,
                    null,
                    Map.of()));
  }

  private static String claim(ParsedText file, GoalLine goal, @Nullable String bound) {
    String measure = file.source(goal.getMeasure());
    Program program = Objects.requireNonNull(file.lowered().program());
    if (!(program.goal() instanceof Goal.Bound bounded)) {
      return "the program " + measure + " under every strategy";
    }
    return measure
        + (bounded.side() == Goal.Side.UPPER ? " <= " : " >= ")
        + bound
        + (bounded.synthesizes() ? " under some strategy" : " under every strategy");
  }
}
