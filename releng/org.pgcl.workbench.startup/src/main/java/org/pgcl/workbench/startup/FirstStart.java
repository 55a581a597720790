package org.pgcl.workbench.startup;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Fills an empty workspace with the examples. The feature itself never acts unasked. */
public final class FirstStart implements IStartup {
  @Override
  public void earlyStartup() {
    if (Boolean.getBoolean("pgcl.examples")
        && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(FirstStart::openExamples);
    }
  }

  private static void openExamples() {
    try {
      PlatformUI.getWorkbench()
          .getActiveWorkbenchWindow()
          .getActivePage()
          .showView(IPageLayout.ID_PROBLEM_VIEW);
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand("org.pgcl.dsl.ui.openExamples", null);
    } catch (CommandException | PartInitException failure) {
      ILog.of(FirstStart.class).error("Could not open the examples", failure);
    }
  }
}
