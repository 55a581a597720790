package org.pgcl.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.program.Finding;

/** Carries a finding in an Xtext issue, whose code is the finding's id. */
public final class IssueData {
  /** Starts the entry with the text that mends the issue's span. */
  public static final String REPLACEMENT = "replacement:";

  /** Starts each entry for one variable of the state, such as {@code state:x=3/2}. */
  public static final String STATE = "state:";

  private IssueData() {}

  /** The message with its detail and its help, a line each. */
  public static String message(Finding finding) {
    String detail = finding.detail() == null ? "" : "\n" + finding.detail();
    String help = finding.help() == null ? "" : "\nhelp: " + finding.help();
    return finding.message() + detail + help;
  }

  public static String[] of(Finding finding) {
    List<String> data = new ArrayList<>();
    finding.state().forEach((name, value) -> data.add(STATE + name + "=" + value));
    if (finding.replacement() != null) {
      data.add(REPLACEMENT + finding.replacement());
    }
    return data.toArray(String[]::new);
  }
}
