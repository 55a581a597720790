package org.pgcl.dsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.preferences.Preferences;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Programs in the workspace. */
public final class ProgramFiles {
  public static final String EXTENSION = "pgcl";

  private ProgramFiles() {}

  /** Whether the builder proves it: a program in one of its projects that no build has written. */
  public static boolean isBuilt(IFile file) {
    return file.isAccessible()
        && PgclNature.isOn(file.getProject())
        && EXTENSION.equals(file.getFileExtension())
        && !file.isDerived(IResource.CHECK_ANCESTORS)
        && !StrategyFiles.folder(file.getProject()).getFullPath().isPrefixOf(file.getFullPath());
  }

  /** The text as an editor would hold it, so that offsets agree. */
  public static String read(IFile file) throws CoreException {
    try (InputStream content = file.getContents(true)) {
      String text = new String(content.readAllBytes(), file.getCharset());
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException failure) {
      throw new CoreException(Status.error("Could not read " + file.getFullPath(), failure));
    }
  }

  /** Spares the proof if the file's editor has already done it. */
  public static Snapshot prove(IFile file, String text, BooleanSupplier cancelled) {
    return Sessions.of(file)
        .map(Session::snapshot)
        .filter(known -> known.stage() == Snapshot.Stage.COMPLETE && known.text().equals(text))
        .filter(known -> known.verdict().equals(Optional.of(Verdict.VERIFIED)))
        .orElseGet(
            () ->
                PgclPlugin.services()
                    .prove(file.getName(), text, Preferences.settings(), cancelled));
  }

  static List<IFile> under(IContainer folder) throws CoreException {
    List<IFile> files = new ArrayList<>();
    if (folder.isAccessible()) {
      folder.accept(
          resource -> {
            if (resource instanceof IFile file && EXTENSION.equals(file.getFileExtension())) {
              files.add(file);
            }
            return true;
          });
    }
    return files;
  }
}
