package org.pgcl.dsl.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclJob;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.preferences.Preferences;
import org.pgcl.dsl.ui.project.ProgramFiles;

/** Keeps the editor services up to date with one file buffer, and shows what they find. */
public final class Session {
  private final ITextFileBuffer buffer;
  private final IDocument document;
  private final @Nullable IFile file;
  private final List<ITextViewer> viewers = new ArrayList<>();
  private final List<Consumer<Snapshot>> observers = new CopyOnWriteArrayList<>();
  private final ProblemAnnotations annotations;
  private final Job publisher = new Publisher();
  private final IDocumentListener edits = new Edits();
  private final IFileBufferListener saves;
  private final IPropertyChangeListener preferences = event -> reconfigure();
  private final Document proved;
  private volatile @Nullable Snapshot published;

  Session(ITextFileBuffer buffer) {
    this.buffer = buffer;
    this.document = buffer.getDocument();
    this.file = workspaceFile(buffer);
    this.annotations = new ProblemAnnotations(buffer.getAnnotationModel());
    this.saves = new SaveListener(buffer, this::saved);
    String name = buffer.getFileStore().getName();
    this.proved =
        PgclPlugin.services()
            .open(
                name,
                document.get(),
                Preferences.settings(),
                ProofJob.runner(name),
                snapshot -> PgclPlugin.inUi(this::refresh));
    document.addPrenotifiedDocumentListener(edits);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(saves);
    Preferences.store().addPropertyChangeListener(preferences);
  }

  private static @Nullable IFile workspaceFile(ITextFileBuffer buffer) {
    IPath path = buffer.getLocation();
    return path != null
            && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile found
        ? found
        : null;
  }

  public IDocument document() {
    return document;
  }

  /** Empty for a file outside the workspace. */
  public Optional<IFile> file() {
    return Optional.ofNullable(file);
  }

  public IFileStore location() {
    return buffer.getFileStore();
  }

  public Snapshot snapshot() {
    return proved.snapshot();
  }

  /** The current text's snapshot, if asking it will not wait for the parser. */
  public Optional<Snapshot> parsed() {
    return Optional.ofNullable(published).filter(this::isCurrent);
  }

  public boolean isCurrent(Snapshot snapshot) {
    return proved.isCurrent(snapshot);
  }

  /** Calls back on the UI thread once the proof is over, unless the text has changed by then. */
  public void whenSettled(Consumer<Snapshot> action) {
    CompletableFuture<?> unused =
        proved.settled().thenAccept(snapshot -> inUiIfCurrent(snapshot, action));
  }

  /** The observer hears of each new snapshot on the UI thread, until the result is run. */
  public Runnable observe(Consumer<Snapshot> observer) {
    observers.add(observer);
    return () -> observers.remove(observer);
  }

  List<ITextViewer> viewers() {
    return viewers;
  }

  void refresh() {
    publisher.schedule();
  }

  void close() {
    document.removePrenotifiedDocumentListener(edits);
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(saves);
    Preferences.store().removePropertyChangeListener(preferences);
    Snapshot last = proved.snapshot();
    proved.close();
    annotations.show(List.of());
    if (file != null && !PlatformUI.getWorkbench().isClosing()) {
      new SavedMarkersJob(file, last).schedule();
    }
  }

  private void saved() {
    proved.prove();
    refresh();
  }

  private void reconfigure() {
    proved.configure(Preferences.settings());
    refresh();
  }

  private void inUiIfCurrent(Snapshot snapshot, Consumer<Snapshot> action) {
    PgclPlugin.inUi(
        () -> {
          if (isCurrent(snapshot)) {
            action.accept(snapshot);
          }
        });
  }

  private final class Edits implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
      proved.setText(document.get());
    }
  }

  /** Waits for the parser and the workspace, so that the UI thread need not. */
  private final class Publisher extends PgclJob {
    Publisher() {
      super("Showing pGCL results");
      setSystem(true);
      setPriority(INTERACTIVE);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      Snapshot snapshot = snapshot();
      List<Problem> problems = snapshot.problems();
      published = snapshot;
      if (file == null) {
        inUiIfCurrent(snapshot, current -> annotations.show(problems));
      } else {
        boolean isTransient = buffer.isDirty() || !ProgramFiles.isBuilt(file);
        Markers.replace(file, snapshot, isTransient, () -> isCurrent(snapshot));
      }
      inUiIfCurrent(snapshot, current -> observers.forEach(observer -> observer.accept(current)));
      return Status.OK_STATUS;
    }
  }
}
