package org.pgcl.dsl.ui.fixes;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.Icon;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Markers;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Adds to Ctrl+1 the fixes of the caret's line, beyond those of the markers under the caret. */
public final class QuickAssist implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    Session session = Sessions.of(viewer).orElse(null);
    ITextEditor editor = Editors.of(viewer).orElse(null);
    if (session == null || editor == null) {
      return new ICompletionProposal[0];
    }
    Snapshot snapshot = session.snapshot();
    Region selection = new Region(context.getOffset(), Math.max(0, context.getLength()));
    Set<String> offered = offeredByMarkers(viewer, selection);
    return snapshot
        .fixes(Texts.lines(session.document(), selection.offset(), selection.length()))
        .stream()
        .filter(fix -> !offered.contains(fix.title()))
        .map(fix -> new Proposal(fix.title(), () -> Fixes.apply(editor, session, snapshot, fix)))
        .toArray(ICompletionProposal[]::new);
  }

  /** The generic editor lists these by itself. An empty marker counts for its whole line. */
  private static Set<String> offeredByMarkers(ISourceViewer viewer, Region selection) {
    Set<String> titles = new HashSet<>();
    IAnnotationModel model = viewer.getAnnotationModel();
    int line = Texts.line(viewer.getDocument(), selection.offset()) + 1;
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      if (all.next() instanceof MarkerAnnotation annotation) {
        Position at = model.getPosition(annotation);
        IMarker marker = annotation.getMarker();
        if (at != null
            && (at.length == 0
                ? marker.getAttribute(IMarker.LINE_NUMBER, 0) == line
                : at.offset <= selection.offset() && selection.end() <= at.offset + at.length)) {
          marker.getAttribute(Markers.FIXES, "").lines().forEach(titles::add);
        }
      }
    }
    return titles;
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record Proposal(String title, Runnable fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      fix.run();
    }

    @Override
    public String getDisplayString() {
      return title;
    }

    @Override
    public Image getImage() {
      return Icon.FIX.image();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
