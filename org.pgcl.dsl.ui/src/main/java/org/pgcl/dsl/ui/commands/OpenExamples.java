package org.pgcl.dsl.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ui.project.Examples;

/** Opens the first example, and creates the project of examples if there is none. */
public final class OpenExamples extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(Examples.PROJECT_NAME);
    Examples.createAndOpen(project, null, PlatformUI.getWorkbench().getProgressService());
    return null;
  }
}
