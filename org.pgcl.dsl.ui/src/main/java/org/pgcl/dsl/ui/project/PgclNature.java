package org.pgcl.dsl.ui.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.session.Markers;
import org.pgcl.dsl.ui.session.Sessions;

/** Marks a project whose programs the builder proves. */
public final class PgclNature implements IProjectNature {
  private static final String ID = PgclPlugin.ID + ".nature";

  private @Nullable IProject project;

  public static boolean isOn(IProject project) {
    try {
      return project.hasNature(ID);
    } catch (CoreException closedOrMissing) {
      return false;
    }
  }

  public static void set(IProject project, boolean isOn) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
    natures.remove(ID);
    if (isOn) {
      natures.add(ID);
    }
    description.setNatureIds(natures.toArray(String[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    for (IFile file : ProgramFiles.under(getProject())) {
      Markers.remove(file, () -> Sessions.of(file).isEmpty());
    }
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject owner) {
    project = owner;
  }

  private void setBuilder(boolean isOn) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
    builders.removeIf(builder -> builder.getBuilderName().equals(PgclBuilder.ID));
    if (isOn) {
      ICommand builder = description.newCommand();
      builder.setBuilderName(PgclBuilder.ID);
      builders.add(builder);
    }
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }
}
