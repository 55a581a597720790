package org.pgcl.dsl.ui.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.session.Markers;
import org.pgcl.dsl.ui.session.Sessions;

/** Proves each changed program, marks its problems and keeps its strategies up to date. */
public final class PgclBuilder extends IncrementalProjectBuilder {
  static final String ID = PgclPlugin.ID + ".builder";

  /** The modification stamps of the programs that are up to date. */
  private final Map<IFile, Long> done = new HashMap<>();

  /** The platform follows an unfinished build with a full one, which need not repeat any proof. */
  private boolean isUnfinished;

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    Set<IFile> programs =
        programsOf(delta == null ? ProgramFiles.under(getProject()) : changed(delta));
    if (!isUnfinished) {
      programs.forEach(done::remove);
    }
    isUnfinished = true;
    SubMonitor progress = SubMonitor.convert(monitor, programs.size());
    MultiStatus failures = new MultiStatus(PgclBuilder.class, 0, "Could not build some programs");
    for (IFile file : programs) {
      progress.subTask("Proving " + file.getName());
      try {
        // Giving way lets the user save a file during a long proof.
        update(file, () -> progress.isCanceled() || isInterrupted());
      } catch (CoreException failure) {
        failures.add(failure.getStatus());
      }
      progress.worked(1);
    }
    isUnfinished = false;
    if (!failures.isOK()) {
      throw new CoreException(failures);
    }
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    done.clear();
    for (IFile file : programsOf(ProgramFiles.under(getProject()))) {
      StrategyFiles.remove(file);
      Markers.remove(file, () -> Sessions.of(file).isEmpty());
    }
  }

  private void update(IFile file, BooleanSupplier cancelled) throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!ProgramFiles.isBuilt(file)) {
      done.remove(file);
      StrategyFiles.remove(file);
    } else if (!Objects.equals(done.get(file), file.getModificationStamp())) {
      prove(file, cancelled);
      done.put(file, file.getModificationStamp());
    }
  }

  private static void prove(IFile file, BooleanSupplier cancelled) throws CoreException {
    BooleanSupplier isClosed = () -> Sessions.of(file).isEmpty();
    Markers.remove(file, isClosed);
    Snapshot proved = ProgramFiles.prove(file, ProgramFiles.read(file), cancelled);
    if (cancelled.getAsBoolean()) {
      StrategyFiles.remove(file);
      throw new OperationCanceledException();
    }
    Markers.replace(file, proved, false, isClosed);
    StrategyFiles.update(file, proved);
  }

  /** A strategy stands for its program, even for one that is gone. */
  private static Set<IFile> programsOf(List<IFile> files) {
    Set<IFile> programs = new LinkedHashSet<>();
    files.forEach(file -> programs.add(StrategyFiles.sourceOf(file).orElse(file)));
    return programs;
  }

  private static List<IFile> changed(IResourceDelta root) throws CoreException {
    int relevant =
        IResourceDelta.CONTENT
            | IResourceDelta.REPLACED
            | IResourceDelta.ENCODING
            | IResourceDelta.DERIVED_CHANGED;
    List<IFile> files = new ArrayList<>();
    root.accept(
        delta -> {
          if (delta.getResource() instanceof IFile file
              && ProgramFiles.EXTENSION.equals(file.getFileExtension())
              && (delta.getKind() != IResourceDelta.CHANGED
                  || (delta.getFlags() & relevant) != 0)) {
            files.add(file);
          }
          return true;
        });
    return files;
  }
}
