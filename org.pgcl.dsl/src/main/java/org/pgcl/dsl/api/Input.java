package org.pgcl.dsl.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Location.Origin;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.text.Lines;
import org.pgcl.dsl.text.TextEdit;

/** The text that a call works on, and the way back from its offsets to what the user wrote. */
final class Input {
  /**
   * A goal from the options, put into the source.
   *
   * @param inText where the goal stands in the text after the edit
   * @param inOption where it starts in the option
   * @param comment the line of the source that the goal was made from, if it was
   */
  record Splice(TextEdit edit, Span inText, String option, int inOption, @Nullable Span comment) {
    Splice from(Span line) {
      return new Splice(edit, inText, option, inOption, line);
    }
  }

  private final Origin origin;
  private final String written;
  private final Lines lines;
  private final @Nullable Splice splice;

  private Input(Origin origin, String written, @Nullable Splice splice) {
    this.origin = origin;
    this.written = written;
    this.lines = new Lines(written);
    this.splice = splice;
  }

  static Input of(Source source, @Nullable Splice splice) {
    return new Input(Origin.SOURCE, source.text(), splice);
  }

  static Input ofGoal(String option) {
    return new Input(Origin.GOAL_OPTION, option, null);
  }

  String text() {
    return splice == null ? written : TextEdit.apply(written, List.of(splice.edit()));
  }

  Location locate(Span span) {
    if (splice == null || span.equals(Span.NONE)) {
      return between(span.offset(), span.end());
    }
    Span goal = splice.inText();
    if (span.offset() >= goal.offset() && span.end() <= goal.end()) {
      Span comment = splice.comment();
      if (comment != null) {
        return between(comment.offset(), comment.end());
      }
      int start = span.offset() - goal.offset() + splice.inOption();
      return ofGoal(splice.option()).between(start, start + span.length());
    }
    return between(unsplice(splice.edit(), span.offset()), unsplice(splice.edit(), span.end()));
  }

  /** Whether the span is in a goal made from a comment, where no replacement would fit. */
  boolean isInComment(Span span) {
    return splice != null
        && splice.comment() != null
        && span.offset() >= splice.inText().offset()
        && span.end() <= splice.inText().end();
  }

  private static int unsplice(TextEdit edit, int offset) {
    return offset <= edit.offset()
        ? offset
        : Math.max(edit.offset(), offset - edit.text().length() + edit.length());
  }

  private Location between(int start, int end) {
    return new Location(
        origin,
        lines.line(start),
        lines.column(start),
        lines.line(end),
        lines.column(end),
        start,
        end - start);
  }

  /** Edits of what the user wrote, which give the same result as these edits of {@link #text}. */
  List<Edit> rebase(List<TextEdit> edits) {
    if (splice == null) {
      return edits.stream()
          .map(edit -> new Edit(edit.offset(), edit.length(), edit.text()))
          .toList();
    }
    return List.of(new Edit(0, written.length(), TextEdit.apply(text(), edits)));
  }
}
