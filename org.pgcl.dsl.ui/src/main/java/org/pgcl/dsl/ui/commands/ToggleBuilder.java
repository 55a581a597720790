package org.pgcl.dsl.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ui.project.PgclNature;

/** Switches the builder of the selected projects on, or off. */
public final class ToggleBuilder extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      IProject project = Adapters.adapt(selected, IProject.class);
      if (project != null) {
        Job job =
            Job.create(
                "Configuring " + project.getName(),
                (ICoreRunnable) monitor -> PgclNature.set(project, !PgclNature.isOn(project)));
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
      }
    }
    return null;
  }
}
