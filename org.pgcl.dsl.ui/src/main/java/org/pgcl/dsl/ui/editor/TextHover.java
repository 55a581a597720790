package org.pgcl.dsl.ui.editor;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Hover;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Shows types, and the expectations around a statement. */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** The hovered character alone: a wider region could start inside another construct. */
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return hover(viewer, offset).map(found -> Texts.toJface(new Region(offset, 0))).orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return hover(viewer, region.getOffset()).map(TextHover::html).orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }

  /**
   * A problem's own hover goes first. The generic editor would put both in one oversized window.
   */
  private static Optional<Hover> hover(ITextViewer viewer, int offset) {
    Region at = new Region(offset, 0);
    return Sessions.of(viewer)
        .map(Session::snapshot)
        .filter(
            snapshot -> snapshot.problems().stream().map(Problem::region).noneMatch(at::touches))
        .flatMap(snapshot -> snapshot.hover(offset));
  }

  private static String html(Hover hover) {
    return hover.sections().stream().map(TextHover::html).collect(Collectors.joining("<br><br>"));
  }

  private static String html(Hover.Section section) {
    String code = section.code().isEmpty() ? "" : "<b>" + escape(section.code()) + "</b>";
    String gap = code.isEmpty() || section.caption().isEmpty() ? "" : "<br>";
    return escape(section.caption()) + gap + code;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}
