package org.pgcl.dsl.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Snapshot;

/** The strategies of {@code DIR/NAME.pgcl}, which are kept in {@code src-gen/DIR}. */
final class StrategyFiles {
  private static final String PERMISSIVE = ".strategy.pgcl";
  private static final String DETERMINISTIC = ".deterministic.pgcl";

  private StrategyFiles() {}

  static IFolder folder(IProject project) {
    return project.getFolder("src-gen");
  }

  /** The program that a file would be a strategy of, to judge by its path. */
  static Optional<IFile> sourceOf(IFile file) {
    if (!folder(file.getProject()).getFullPath().isPrefixOf(file.getFullPath())) {
      return Optional.empty();
    }
    String path = file.getProjectRelativePath().removeFirstSegments(1).toString();
    return Stream.of(PERMISSIVE, DETERMINISTIC)
        .filter(path::endsWith)
        .map(suffix -> path.substring(0, path.length() - suffix.length()))
        .map(stem -> file.getProject().getFile(stem + "." + ProgramFiles.EXTENSION))
        .findAny();
  }

  /** Writes the strategies that the snapshot has, and removes those that it has not. */
  static void update(IFile source, Snapshot proved) throws CoreException {
    set(output(source, PERMISSIVE), proved.strategy(false).orElse(null));
    set(output(source, DETERMINISTIC), proved.strategy(true).orElse(null));
  }

  static void remove(IFile source) throws CoreException {
    set(output(source, PERMISSIVE), null);
    set(output(source, DETERMINISTIC), null);
  }

  private static IFile output(IFile source, String suffix) {
    return folder(source.getProject())
        .getFile(source.getProjectRelativePath().removeFileExtension() + suffix);
  }

  private static void set(IFile file, @Nullable String text) throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (text == null) {
      if (file.exists()) {
        file.delete(true, null);
        removeIfEmpty(file.getParent());
      }
      return;
    }
    InputStream content = new ByteArrayInputStream(text.getBytes(UTF_8));
    if (!file.exists()) {
      create(file.getParent());
      file.create(content, IResource.FORCE | IResource.DERIVED, null);
    } else if (!ProgramFiles.read(file).equals(text)) {
      file.setContents(content, IResource.FORCE, null);
    }
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(IResource.FORCE | IResource.DERIVED, true, null);
    }
  }

  private static void removeIfEmpty(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && folder.isDerived()) {
      // It may hold a file that the workspace has not seen yet.
      folder.refreshLocal(IResource.DEPTH_ONE, null);
      if (folder.exists() && folder.members().length == 0) {
        folder.delete(false, null);
        removeIfEmpty(folder.getParent());
      }
    }
  }
}
