package org.pgcl.dsl.ui.project;

import java.net.URI;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** File > New > pGCL Examples. */
public final class ExamplesWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Project");
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    page.setTitle("pGCL Examples");
    page.setDescription("Create a project with the examples, whose strategies go to src-gen.");
    String name = Examples.PROJECT_NAME;
    for (int number = 2;
        ResourcesPlugin.getWorkspace().getRoot().getProject(name).exists();
        number++) {
      name = Examples.PROJECT_NAME + "-" + number;
    }
    page.setInitialProjectName(name);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    URI location = page.useDefaults() ? null : page.getLocationURI();
    return Examples.createAndOpen(page.getProjectHandle(), location, getContainer());
  }
}
