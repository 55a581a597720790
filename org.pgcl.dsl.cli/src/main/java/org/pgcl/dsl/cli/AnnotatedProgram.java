package org.pgcl.dsl.cli;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pgcl.dsl.api.Explanation.Step;
import org.pgcl.dsl.api.Location;

/** A program's text with the expectation before and after each statement, on lines of their own. */
final class AnnotatedProgram {
  private static final String MARK = "/// ";
  private static final String INDENT = "  ";

  /** What stays on a statement's line: its semicolon and a comment. */
  private static final Pattern TRAILER = Pattern.compile("(\\h*;)?(\\h*(//|#)[^\\r\\n]*)?");

  private record Open(Step step, String indent) {}

  private final String text;
  private final UnaryOperator<String> highlight;
  private final StringBuilder result = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private int copied;
  private String lastAnnotation = "";

  private AnnotatedProgram(String text, UnaryOperator<String> highlight) {
    this.text = text;
    this.highlight = highlight;
  }

  static String of(String text, List<Step> steps, UnaryOperator<String> highlight) {
    AnnotatedProgram program = new AnnotatedProgram(text, highlight);
    steps.stream()
        .filter(step -> step.statement().origin() == Location.Origin.SOURCE)
        .filter(step -> step.statement().length() > 0)
        .sorted(
            Comparator.comparingInt((Step step) -> step.statement().offset())
                .thenComparingInt(step -> -step.statement().length()))
        .forEachOrdered(program::enter);
    program.leaveAllBefore(text.length());
    program.copyUpTo(text.length());
    return program.result.toString();
  }

  private void enter(Step step) {
    int start = step.statement().offset();
    leaveAllBefore(start);
    copyUpTo(start);
    String indent = open.isEmpty() ? "" : open.element().indent() + INDENT;
    annotate(indent, step.before());
    open.push(new Open(step, indent));
  }

  private void leaveAllBefore(int offset) {
    while (!open.isEmpty() && end(open.element().step()) <= offset) {
      Open statement = open.element();
      Matcher trailer = TRAILER.matcher(text).region(end(statement.step()), text.length());
      copyUpTo(trailer.lookingAt() ? trailer.end() : end(statement.step()));
      open.pop();
      annotate(statement.indent(), statement.step().after());
    }
  }

  /** Copies text as whole lines. Those inside a statement are indented as that statement is. */
  private void copyUpTo(int offset) {
    List<String> lines = List.of(text.substring(copied, Math.max(copied, offset)).split("\\R", -1));
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).stripTrailing();
      if (!line.isBlank()) {
        result.append(indented(line, i == 0 && copied > 0)).append('\n');
        lastAnnotation = "";
      } else if (i > 0 && i < lines.size() - 1) {
        result.append('\n');
      }
    }
    copied = Math.max(copied, offset);
  }

  private String indented(String line, boolean isCut) {
    String code = line.strip();
    if (open.isEmpty()) {
      return isCut ? code : line;
    }
    boolean continues = !isCut && !code.matches("([{}\\[□]|else\\b).*");
    return open.element().indent() + (continues ? INDENT : "") + code;
  }

  /** One statement's end is the next one's start, so the same line is written only once. */
  private void annotate(String indent, String expectation) {
    String annotation = MARK + expectation.replaceAll("\\s*\\R\\s*", " ");
    if (!lastAnnotation.equals(indent + annotation)) {
      result.append(indent).append(highlight.apply(annotation)).append('\n');
      lastAnnotation = indent + annotation;
    }
  }

  private static int end(Step step) {
    return step.statement().offset() + step.statement().length();
  }
}
