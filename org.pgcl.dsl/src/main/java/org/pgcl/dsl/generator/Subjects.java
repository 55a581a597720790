package org.pgcl.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.text.TextEdit;

/**
 * Hands a well-formed file or its strategy to the exporters, with the file's line numbers in both.
 *
 * @param name without a folder
 * @param line for a span of the file
 */
public record Subjects(String name, PgclResource file, ToIntFunction<Span> line) {
  public Subject input() {
    return new Subject(name, file.text(), program(file), line);
  }

  public Subject strategy(Synthesis.Output output) {
    return new Subject(
        name,
        output.text(),
        output.edits().isEmpty() ? program(file) : program(output.resource()),
        span -> line.applyAsInt(before(output.edits(), span)));
  }

  /** Each was lowered for its proof already. */
  private static Program program(PgclResource resource) {
    return Objects.requireNonNull(Lowered.of(resource).program());
  }

  /** Where the edits' texts stand once they are applied. */
  public static List<Span> changes(List<TextEdit> edits) {
    List<Span> changes = new ArrayList<>();
    int shift = 0;
    for (TextEdit edit : edits) {
      changes.add(new Span(edit.offset() + shift, edit.text().length()));
      shift += edit.text().length() - edit.length();
    }
    return changes;
  }

  /** The stretch that became this one through the edits. An edit counts whole or not at all. */
  public static Span before(List<TextEdit> edits, Span span) {
    if (span.equals(Span.NONE)) {
      return span;
    }
    int start = before(edits, span.offset(), false);
    return new Span(start, Math.max(0, before(edits, span.end(), true) - start));
  }

  private static int before(List<TextEdit> edits, int offset, boolean isEnd) {
    int shift = 0;
    for (TextEdit edit : edits) {
      int into = offset - shift - edit.offset();
      if (into <= 0) {
        break;
      } else if (into < edit.text().length()) {
        return edit.offset() + (isEnd ? edit.length() : 0);
      }
      shift += edit.text().length() - edit.length();
    }
    return offset - shift;
  }
}
