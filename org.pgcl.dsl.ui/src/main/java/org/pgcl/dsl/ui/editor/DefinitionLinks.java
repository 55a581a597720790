package org.pgcl.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Sessions;

/** Leads from a name to its declaration, on F3 and on Ctrl+click. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean canShowSeveral) {
    return Sessions.of(viewer)
        .flatMap(session -> link(session.snapshot(), region.getOffset()))
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }

  private Optional<IHyperlink> link(Snapshot snapshot, int offset) {
    Region caret = new Region(offset, 0);
    Region name =
        snapshot.references(offset).stream().filter(caret::touches).findFirst().orElse(caret);
    return snapshot
        .definition(offset)
        .map(declaration -> new Link(getAdapter(ITextEditor.class), name, declaration));
  }

  private record Link(ITextEditor editor, Region name, Region declaration) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Texts.toJface(name);
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to the declaration";
    }

    @Override
    public void open() {
      editor.selectAndReveal(declaration.offset(), declaration.length());
    }
  }
}
