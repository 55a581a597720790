package org.pgcl.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a project and a clean workbench, and fails it if an error is logged. */
abstract class WorkbenchTestBase {
  static final String MARKER = Ui.PLUGIN + ".problem";

  final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("a project");
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status.toString());
        }
      };

  @BeforeEach
  void createProject() throws CoreException {
    IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
    intro.closeIntro(intro.getIntro());
    Ui.dispatchEvents();
    Platform.addLogListener(log);
    project.create(null);
    project.open(null);
  }

  @AfterEach
  void cleanUp() throws Exception {
    Ui.page().closeAllEditors(false);
    for (String key : Ui.preferences().keys()) {
      Ui.preferences().remove(key);
    }
    project.getWorkspace().getRoot().delete(true, true, null);
    Ui.awaitJobs();
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }

  IFile write(String path, String text) throws CoreException {
    IFile file = project.getFile(path);
    if (file.getParent() instanceof IFolder folder && !folder.exists()) {
      folder.create(true, true, null);
    }
    file.write(text.getBytes(UTF_8), true, false, false, null);
    return file;
  }

  Editor open(String text) throws CoreException {
    return Editor.open(write("game.pgcl", text));
  }

  void enableBuilder() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {Ui.PLUGIN + ".nature"});
    project.setDescription(description, null);
  }

  static List<IMarker> markers(IResource resource) throws CoreException {
    return List.of(resource.findMarkers(MARKER, false, IResource.DEPTH_INFINITE));
  }

  /** Waits until the file's markers are exactly these, each written as {@code code@line}. */
  static void awaitMarkers(IFile file, String... expected) throws Exception {
    Ui.awaitEqual(Set.of(expected), () -> describe(markers(file)));
  }

  static Set<String> describe(List<IMarker> markers) {
    return markers.stream()
        .map(
            marker ->
                marker.getAttribute("code", "") + "@" + marker.getAttribute(IMarker.LINE_NUMBER, 0))
        .collect(Collectors.toSet());
  }
}
