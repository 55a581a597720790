package org.pgcl.dsl.formatting;

import static java.util.Objects.requireNonNullElse;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatting;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.internal.HiddenRegionReplacer;
import org.eclipse.xtext.formatting2.regionaccess.IComment;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegionPart;
import org.pgcl.dsl.pgcl.Annotation;
import org.pgcl.dsl.pgcl.Braces;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.text.Lines;

/**
 * Rewrites the blanks between two tokens. Unlike Xtext's own replacers it never changes the text of
 * a comment, and it keeps a line break that no rule speaks of, as a continuation line.
 */
final class GapReplacer extends HiddenRegionReplacer {
  private static final String INDENT = "  ";

  private final IHiddenRegion gap;
  private final IHiddenRegionFormatting formatting;
  private final Lines lines;

  GapReplacer(IHiddenRegion gap, IHiddenRegionFormatting formatting, Lines lines) {
    super(
        gap, formatting); // Xtext merges the rules for one gap only among replacers of that class.
    this.gap = gap;
    this.formatting = formatting;
    this.lines = lines;
  }

  @Override
  public ITextReplacerContext createReplacements(ITextReplacerContext context) {
    int inner =
        context.getIndentation() + requireNonNullElse(formatting.getIndentationIncrease(), 0);
    int outer = inner - requireNonNullElse(formatting.getIndentationDecrease(), 0);
    StringBuilder written = new StringBuilder();
    int from = gap.getOffset();
    boolean leadsLine = gap.getPreviousSemanticRegion() == null;
    for (IHiddenRegionPart part : gap.getParts()) {
      if (part instanceof IComment) {
        if (!written.isEmpty() || gap.getPreviousSemanticRegion() != null) {
          written.append(beforeComment(from, part.getOffset(), inner));
        }
        written.append(part.getText().stripTrailing());
        leadsLine |= lines.line(part.getOffset()) > lines.line(from);
        from = part.getEndOffset();
        leadsLine &= lines.line(part.getOffset()) == lines.line(from);
      }
    }
    written.append(beforeToken(from, outer, leadsLine));
    context.addReplacement(gap.replaceWith(written.toString()));
    return context.withIndentation(outer);
  }

  /** A comment stays on its line; after code it keeps its distance, which may align it. */
  private String beforeComment(int from, int comment, int level) {
    int breaks = lines.line(comment) - lines.line(from);
    return breaks == 0
        ? " ".repeat(Math.max(1, comment - from))
        : newLines(Math.min(breaks, 2), level, comment);
  }

  /** A comment that leads the line of the token counts as the line break that a rule asks for. */
  private String beforeToken(int from, int level, boolean commentLeadsLine) {
    boolean afterComment = from > gap.getOffset();
    if (gap.getPreviousSemanticRegion() == null && !afterComment) {
      return "";
    }
    if (gap.getNextSemanticRegion() == null) {
      return lines.ending();
    }
    int token = gap.getEndOffset();
    int least = requireNonNullElse(formatting.getNewLineMin(), 0);
    int most = Math.max(requireNonNullElse(formatting.getNewLineMax(), 1), afterComment ? 1 : 0);
    int breaks = Math.min(lines.line(token) - lines.line(from), most);
    breaks = commentLeadsLine ? breaks : Math.max(breaks, least);
    if (breaks > 0) {
      return newLines(breaks, level, token);
    }
    return afterComment ? " " : requireNonNullElse(formatting.getSpace(), " ");
  }

  private String newLines(int count, int level, int next) {
    String continuation = formatting.getNewLineMax() == null ? continuation(next) : "";
    return lines.ending().repeat(count) + INDENT.repeat(level) + continuation;
  }

  /** A continued line stays as far right of the line that it continues as it was. */
  private String continuation(int next) {
    EObject owner = gap.getNextSemanticRegion().getSemanticElement();
    while (!startsLine(owner)) {
      owner = owner.eContainer();
    }
    int shift =
        lines.indentation(next).length() - lines.indentation(Spans.of(owner).offset()).length();
    return " ".repeat(Math.max(shift, INDENT.length()));
  }

  private static boolean startsLine(EObject element) {
    return element instanceof Annotation
        || element.eContainer() instanceof Braces
        || element.eContainer() instanceof Model;
  }
}
