package org.pgcl.dsl.program;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about a stretch of the source.
 *
 * @param message what is wrong, in one line
 * @param detail the numbers that show it, as a sentence that names the state
 * @param help what to try
 * @param state the state that shows it, in the order of the declarations; may be empty
 * @param replacement text that mends it when put in the place of {@code span}
 */
public record Finding(
    Code code,
    Span span,
    String message,
    @Nullable String detail,
    @Nullable String help,
    Map<String, String> state,
    @Nullable String replacement) {

  public Finding {
    state = Collections.unmodifiableMap(new LinkedHashMap<>(state));
  }

  public static Finding of(Code code, Span span, String message) {
    return new Finding(code, span, message, null, null, Map.of(), null);
  }

  public Finding withHelp(@Nullable String text) {
    return new Finding(code, span, message, detail, text, state, replacement);
  }

  public Finding withDetail(@Nullable String text, Map<String, String> shownState) {
    return new Finding(code, span, message, text, help, shownState, replacement);
  }

  public Finding withReplacement(@Nullable String text) {
    return new Finding(code, span, message, detail, help, state, text);
  }
}
