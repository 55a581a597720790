package org.pgcl.dsl.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.text.Lines;

/** Converts between offsets and the protocol's lines and UTF-16 columns, in one text. */
final class Positions {
  private final Lines lines;
  private final int length;

  Positions(String text) {
    this.lines = new Lines(text);
    this.length = text.length();
  }

  /** A position beyond the end of its line, or of the text, means that end. */
  int offset(Position position) {
    if (position.getLine() >= lines.line(length)) {
      return length;
    }
    int start = lines.startOfLine(Math.max(0, position.getLine()) + 1);
    return start + Math.max(0, Math.min(position.getCharacter(), lines.end(start) - start));
  }

  Region region(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return Region.between(Math.min(start, end), Math.max(start, end));
  }

  Position position(int offset) {
    return new Position(lines.line(offset) - 1, offset - lines.start(offset));
  }

  Range range(Region region) {
    return new Range(position(region.offset()), position(region.end()));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(new Region(edit.offset(), edit.length())), edit.text()))
        .toList();
  }

  Lines lines() {
    return lines;
  }
}
