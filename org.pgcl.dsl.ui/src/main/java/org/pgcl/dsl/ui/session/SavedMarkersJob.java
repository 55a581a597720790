package org.pgcl.dsl.ui.session;

import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclJob;
import org.pgcl.dsl.ui.project.ProgramFiles;

/** When a file's last editor closes, makes its markers describe what is on disk. */
final class SavedMarkersJob extends PgclJob {
  private final IFile file;
  private final Snapshot last;

  SavedMarkersJob(IFile file, Snapshot last) {
    super("Proving " + file.getName());
    this.file = file;
    this.last = last;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      boolean isBuilt = ProgramFiles.isBuilt(file);
      String text = isBuilt ? ProgramFiles.read(file) : "";
      boolean isKnown =
          isBuilt && last.stage() == Snapshot.Stage.COMPLETE && text.equals(last.text());
      if (isKnown) {
        Markers.replace(file, last, false, this::isClosed);
        return Status.OK_STATUS;
      }
      // Without the builder, nothing would keep markers up to date.
      Markers.remove(file, this::isClosed);
      if (isBuilt) {
        long stamp = file.getModificationStamp();
        BooleanSupplier isWanted =
            () -> !monitor.isCanceled() && isClosed() && stamp == file.getModificationStamp();
        Snapshot saved = ProgramFiles.prove(file, text, () -> !isWanted.getAsBoolean());
        Markers.replace(file, saved, false, isWanted);
      }
      return Status.OK_STATUS;
    } catch (CoreException failure) {
      return file.isAccessible() ? failure.getStatus() : Status.OK_STATUS;
    }
  }

  private boolean isClosed() {
    return Sessions.of(file).isEmpty();
  }
}
