package org.pgcl.dsl.ui.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Highlight;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Colours tokens at once, and tells names apart as soon as the text is parsed. */
public final class Highlighter extends PresentationReconciler {
  private static final String COLOURS = PgclPlugin.ID + ".";

  private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
  private IPropertyChangeListener repaint = event -> {};

  public Highlighter() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    repaint =
        event -> {
          if (event.getProperty().startsWith(COLOURS)) {
            viewer.invalidateTextPresentation();
          }
        };
    themes.addPropertyChangeListener(repaint);
  }

  @Override
  public void uninstall() {
    themes.removePropertyChangeListener(repaint);
    super.uninstall();
  }

  private StyleRange range(int start, int end, Highlight.Style style) {
    String key = COLOURS + style.name().toLowerCase(Locale.ROOT);
    // Variables and operators have no colour of their own, and so get the editor's.
    Color colour = themes.getCurrentTheme().getColorRegistry().get(key);
    boolean isBold = style == Highlight.Style.KEYWORD || style == Highlight.Style.TYPE;
    return new StyleRange(start, end - start, colour, null, isBold ? SWT.BOLD : SWT.NORMAL);
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    private @Nullable IDocument document;

    @Override
    public void setDocument(IDocument shown) {
      document = shown;
    }

    /** The rest, which a comment may have changed, is repainted when the session has parsed it. */
    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean moved) {
      int length = event.getText() == null ? 0 : event.getText().length();
      return Sessions.of(document).isEmpty()
          ? partition
          : Texts.toJface(Texts.lines(event.getDocument(), event.getOffset(), length));
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int painted = damage.getOffset();
      int limit = painted + damage.getLength();
      for (Highlight token : highlights()) {
        int start = Math.max(painted, token.region().offset());
        int end = Math.min(limit, token.region().end());
        if (start < end) {
          clear(presentation, painted, start);
          presentation.addStyleRange(range(start, end, token.style()));
          painted = end;
        }
      }
      clear(presentation, painted, limit);
    }

    private void clear(TextPresentation presentation, int start, int end) {
      if (start < end) {
        presentation.addStyleRange(new StyleRange(start, end - start, null, null));
      }
    }

    private List<Highlight> highlights() {
      return Sessions.of(document)
          .flatMap(Session::parsed)
          .map(Snapshot::highlights)
          .orElseGet(() -> Lexical.highlights(document == null ? "" : document.get()));
    }
  }
}
