package org.pgcl.dsl.ide.lexical;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.text.Lines;

/** Turns lines into comments and back. */
public final class Comments {
  private static final Pattern MARK = Pattern.compile("(//|#) ?");

  /** A line that is not blank, and where its first character stands. */
  private record Line(int start, int content) {}

  private Comments() {}

  public static List<Edit> toggle(String text, Region selection) {
    List<Line> lines = lines(text, selection);
    List<Edit> removals = new ArrayList<>();
    for (Line line : lines) {
      Matcher mark = MARK.matcher(text).region(line.content(), text.length());
      if (mark.lookingAt()) {
        removals.add(new Edit(line.content(), mark.end() - line.content(), ""));
      }
    }
    if (removals.size() == lines.size()) {
      return removals;
    }
    int margin = lines.stream().mapToInt(line -> line.content() - line.start()).min().orElse(0);
    return lines.stream().map(line -> new Edit(line.start() + margin, 0, "// ")).toList();
  }

  /** A selection that ends at the start of a line leaves that line out. */
  private static List<Line> lines(String text, Region selection) {
    int first = Math.max(0, Math.min(selection.offset(), text.length()));
    int last = Math.max(first, Math.min(selection.end(), text.length()) - 1);
    Lines layout = new Lines(text);
    List<Line> lines = new ArrayList<>();
    for (int start = layout.start(first); start <= last; ) {
      int end = layout.end(start);
      int content = start + layout.indentation(end).length();
      if (content < end) {
        lines.add(new Line(start, content));
      }
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines;
  }
}
