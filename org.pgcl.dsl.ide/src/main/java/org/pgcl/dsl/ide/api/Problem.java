package org.pgcl.dsl.ide.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A marker in the text.
 *
 * @param code as on the command line, or {@link #VERIFIED} or {@link #SEARCHING}
 * @param message what is wrong, in one line
 * @param detail the state and the values that show it, as a sentence
 * @param help what to try
 * @param state the values that show it, in the order of the declarations; may be empty
 */
public record Problem(
    Severity severity,
    String code,
    Region region,
    String message,
    @Nullable String detail,
    @Nullable String help,
    Map<String, String> state) {

  /** The code of the information on a verified goal. */
  public static final String VERIFIED = "verified";

  /** The code of the information on a goal while a long search for invariants goes on. */
  public static final String SEARCHING = "searching";

  /** How a marker is drawn. */
  public enum Severity {
    ERROR,
    WARNING,
    INFORMATION
  }

  public Problem {
    state = Collections.unmodifiableMap(new LinkedHashMap<>(state));
  }

  /** The message, the detail and the help, with the separator between them. */
  public String describe(String separator) {
    return message
        + (detail == null ? "" : separator + detail)
        + (help == null ? "" : separator + "help: " + help);
  }
}
