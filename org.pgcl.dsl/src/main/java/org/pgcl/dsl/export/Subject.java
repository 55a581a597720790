package org.pgcl.dsl.export;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * A program to export: a user's file, or the strategy that was written for it.
 *
 * @param file the name of the user's file, without its folder
 * @param text what the program's spans refer to
 * @param line the line of the user's file that a span comes from
 */
public record Subject(String file, String text, Program program, ToIntFunction<Span> line) {
  private static final int LONGEST_EXCERPT = 72;

  /** The file's name without its extension. */
  public String stem() {
    return file.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The start of a stretch of the text, on one line. */
  public String excerpt(Span span) {
    int end = Math.min(span.end(), span.offset() + 20 * LONGEST_EXCERPT);
    String flat = oneLine(text.substring(span.offset(), end));
    return flat.codePointCount(0, flat.length()) <= LONGEST_EXCERPT
        ? flat
        : flat.substring(0, flat.offsetByCodePoints(0, LONGEST_EXCERPT)) + " ...";
  }

  /** The choices that a strategy resolves, in the order of the text. */
  public List<Statement.Choice> controllerChoices() {
    return Statements.all(Statement.Choice.class, program.body()).stream()
        .filter(choice -> choice.owner() == Statement.Owner.CONTROLLER)
        .toList();
  }

  /** The text without anything that could end a line comment, or steer a terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Z}\\p{C}]+", " ").strip();
  }

  /** Such as {@code N = 10, x = 0}. */
  public static String describe(Map<String, String> state) {
    return state.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
