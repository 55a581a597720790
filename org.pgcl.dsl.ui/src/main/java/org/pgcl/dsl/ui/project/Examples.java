package org.pgcl.dsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.pgcl.dsl.ui.Editors;

/** The project of examples, which the build has packed into this plug-in. */
public final class Examples {
  public static final String PROJECT_NAME = "pgcl-examples";

  /** Short, and has all of a goal, a loop and a choice. */
  private static final String FIRST = "square_or_increment.pgcl";

  private Examples() {}

  /**
   * Adds the examples that the project lacks, and never overwrites a file.
   *
   * @param location null for a folder in the workspace
   * @return false if that failed, which the user has then been told
   */
  public static boolean createAndOpen(
      IProject project, @Nullable URI location, IRunnableContext context) {
    try {
      context.run(
          true,
          false,
          new WorkspaceModifyOperation() {
            @Override
            protected void execute(IProgressMonitor monitor) throws CoreException {
              create(project, location);
            }
          });
      IFile first = project.getFile(FIRST);
      BasicNewResourceWizard.selectAndReveal(
          first, Editors.open(first).getSite().getWorkbenchWindow());
      return true;
    } catch (InvocationTargetException | InterruptedException | PartInitException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      Editors.showFailure(
          new CoreException(Status.error("Could not create " + project.getName(), cause)));
      return false;
    }
  }

  private static void create(IProject project, @Nullable URI location) throws CoreException {
    if (!project.exists()) {
      IProjectDescription description =
          project.getWorkspace().newProjectDescription(project.getName());
      description.setLocationURI(location);
      project.create(description, null);
    }
    project.open(null);
    Bundle bundle = FrameworkUtil.getBundle(Examples.class);
    for (URL example : Collections.list(bundle.findEntries("examples", "*.pgcl", false))) {
      IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
      if (!file.exists()) {
        try (InputStream content = example.openStream()) {
          file.create(content, false, null);
        } catch (IOException failure) {
          throw new CoreException(Status.error("Could not copy " + file.getName(), failure));
        }
      }
    }
    PgclNature.set(project, true);
  }
}
