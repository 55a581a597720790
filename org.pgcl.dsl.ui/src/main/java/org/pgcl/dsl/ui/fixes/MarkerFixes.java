package org.pgcl.dsl.ui.fixes;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.Icon;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.session.Markers;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** The quick fixes of a marker, for its hover, the Problems view and Ctrl+1. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return !marker.getAttribute(Markers.FIXES, "").isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    Region region =
        Region.between(
            marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
    return marker
        .getAttribute(Markers.FIXES, "")
        .lines()
        .map(title -> new Resolution(title, (IFile) marker.getResource(), region))
        .toArray(IMarkerResolution[]::new);
  }

  /** Holds no edits: the file may be closed, so they come from the text that its editor has. */
  private record Resolution(String title, IFile file, Region region) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return title;
    }

    @Override
    public @Nullable String getDescription() {
      return null;
    }

    @Override
    public Image getImage() {
      return Icon.FIX.image();
    }

    @Override
    public void run(IMarker marker) {
      PgclPlugin.inUi(this::openAndFix);
    }

    private void openAndFix() {
      try {
        ITextEditor editor = Editors.open(file);
        Session session = Sessions.of(editor).orElseThrow();
        if (!tryFix(editor, session, session.snapshot())) {
          session.whenSettled(
              snapshot -> {
                if (!tryFix(editor, session, snapshot)) {
                  Editors.refuse(editor, "This fix no longer applies");
                }
              });
        }
      } catch (PartInitException failure) {
        Editors.showFailure(failure);
      }
    }

    private boolean tryFix(ITextEditor editor, Session session, Snapshot snapshot) {
      Optional<Fix> fix =
          snapshot.fixes(region).stream().filter(found -> found.title().equals(title)).findFirst();
      fix.ifPresent(found -> Fixes.apply(editor, session, snapshot, found));
      return fix.isPresent();
    }
  }
}
