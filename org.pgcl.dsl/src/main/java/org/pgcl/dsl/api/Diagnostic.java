package org.pgcl.dsl.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning. One about the file as a whole has an empty location at line 1, column 1.
 *
 * @param code a stable id, such as {@code not-inductive}
 * @param message what is wrong, in one line
 * @param detail the numbers that show it, as a sentence
 * @param help what to try
 * @param state the values that show it, in the order of the declarations; may be empty
 * @param replacement text that mends it when put in the place of {@code location}
 */
public record Diagnostic(
    Severity severity,
    String code,
    Location location,
    String message,
    @Nullable String detail,
    @Nullable String help,
    Map<String, String> state,
    @Nullable String replacement) {

  /** Whether a diagnostic stands in the way of {@link Verdict#VERIFIED}. */
  public enum Severity {
    ERROR,
    WARNING;

    /** As printed: {@code error} or {@code warning}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Diagnostic {
    state = Collections.unmodifiableMap(new LinkedHashMap<>(state));
  }

  public int line() {
    return location.line();
  }

  public int column() {
    return location.column();
  }
}
