package org.pgcl.dsl.generator;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.text.Lines;
import org.pgcl.dsl.text.TextEdit;

/** Adds annotations to the head of a loop, in the layout that the loop already has. */
public final class AnnotationEdit {
  private AnnotationEdit() {}

  public static TextEdit of(While loop, List<String> added, Lines lines) {
    boolean isBare = loop.getAnnotations().isEmpty();
    EObject last =
        isBare ? loop.getGuard() : loop.getAnnotations().get(loop.getAnnotations().size() - 1);
    Span whole = Spans.of(loop);
    Span lastSpan = Spans.of(last);
    int opener = Spans.tokenAfter(last).offset();
    boolean hasOwnLines = !isBare && lines.isFirstOnLine(lastSpan.offset());
    boolean isTall = lines.line(whole.offset()) < lines.line(whole.end());
    if (!hasOwnLines && !(isBare && isTall)) {
      return TextEdit.insert(lastSpan.end(), " " + String.join(" ", added));
    }
    String indentation =
        hasOwnLines ? lines.indentation(lastSpan.offset()) : bodyIndentation(loop, lines);
    StringBuilder written = new StringBuilder();
    added.forEach(line -> written.append(indentation).append(line).append(lines.ending()));
    if (lines.isFirstOnLine(opener)) {
      return TextEdit.insert(lines.start(opener), written.toString());
    }
    String text = Spans.source(loop);
    int gap = opener;
    while (Lines.isBlank(text.charAt(gap - 1))) {
      gap--;
    }
    return new TextEdit(
        gap, opener - gap, lines.ending() + written + lines.indentation(whole.offset()));
  }

  private static String bodyIndentation(While loop, Lines lines) {
    String outer = lines.indentation(Spans.of(loop).offset());
    int first = Spans.token(loop.getBody(), 1).offset();
    String inner = lines.indentation(first);
    return lines.isFirstOnLine(first) && inner.length() > outer.length() ? inner : outer + "  ";
  }
}
