package org.pgcl.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** src-gen holds the strategies of the verified programs, and of no others. */
class BuilderTest extends WorkbenchTestBase {
  private static final String[] BOTH = {"game.deterministic.pgcl", "game.strategy.pgcl"};

  @BeforeEach
  void useBuilder() throws CoreException {
    enableBuilder();
  }

  @Test
  void writesBothStrategiesAndKeepsFoldersApart() throws Exception {
    write("game.pgcl", Programs.GAME);
    write("more/game.pgcl", Programs.SMALLER);

    awaitGenerated(BOTH[0], BOTH[1], "more/" + BOTH[0], "more/" + BOTH[1]);

    IFile strategy = project.getFile("src-gen/more/game.strategy.pgcl");
    assertTrue(strategy.isDerived());
    assertTrue(strategy.readString().contains("prove expected(x) <= min(y, z);"));
    awaitMarkers(Editor.open(strategy).file(), "verified@2");
  }

  @Test
  void removesTheStrategiesOfAGoalThatNoLongerVerifies() throws Exception {
    IFile file = write("game.pgcl", Programs.GAME);
    awaitGenerated(BOTH);

    write("game.pgcl", Programs.WEAK_GAME);

    awaitGenerated();
    awaitMarkers(file, "not-inductive@4");
  }

  @Test
  void followsASaveButNotAnUnsavedEdit() throws Exception {
    Editor editor = open(Programs.GAME);
    awaitGenerated(BOTH);

    editor.replace("nat", "// edited\nnat");
    awaitMarkers(editor.file(), "verified@3");
    IFile strategy = project.getFile("src-gen/game.strategy.pgcl");
    assertTrue(strategy.readString().startsWith("nat"));

    editor.part().doSave(null);
    Ui.awaitJobs();
    assertTrue(strategy.readString().startsWith("// edited"));
  }

  @Test
  void followsARenameAndADeletion() throws Exception {
    IFile file = write("game.pgcl", Programs.GAME);
    awaitGenerated(BOTH);

    file.move(project.getFullPath().append("other.pgcl"), true, null);
    awaitGenerated("other.deterministic.pgcl", "other.strategy.pgcl");

    project.getFile("other.pgcl").delete(true, null);
    Ui.await("no src-gen", () -> !project.getFolder("src-gen").exists());
  }

  @Test
  void removesOrphansButNoOtherFiles() throws Exception {
    write("src-gen/gone.strategy.pgcl", "skip");
    write("src-gen/mine.pgcl", Programs.GAME);

    awaitGenerated("mine.pgcl");
  }

  @Test
  void cleanRemovesStrategiesAndMarkers() throws Exception {
    IFile file = write("game.pgcl", Programs.GAME);
    awaitGenerated(BOTH);

    project
        .getWorkspace()
        .run(
            monitor -> {
              project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
              assertFalse(project.getFolder("src-gen").exists());
              assertEquals(List.of(), markers(file));
            },
            null);

    awaitGenerated(BOTH);
  }

  @Test
  void programThatLeftTheDiskUnseenLosesItsStrategies() throws Exception {
    IFile file = write("game.pgcl", Programs.GAME);
    awaitGenerated(BOTH);

    Files.delete(file.getLocation().toPath());
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    awaitGenerated();
  }

  @Test
  void buildGivesWayToTheUserAndThenGoesOn() throws Exception {
    List<String> expected = new ArrayList<>(List.of(BOTH));
    project
        .getWorkspace()
        .run(
            monitor -> {
              for (int number = 0; number < 5; number++) {
                write(number + ".pgcl", Programs.GAME);
                expected.addAll(List.of(number + ".strategy.pgcl", number + ".deterministic.pgcl"));
              }
            },
            null);
    Ui.await("a first strategy", project.getFile("src-gen/0.strategy.pgcl")::exists);

    write("game.pgcl", Programs.GAME);

    awaitGenerated(expected.toArray(String[]::new));
  }

  @Test
  void builderCanBeSwitchedOffAndOn() throws Exception {
    IFile file = write("game.pgcl", Programs.GAME);
    awaitMarkers(file, "verified@2");
    ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(project));

    Ui.execute(Ui.PLUGIN + ".toggleBuilder");
    awaitMarkers(file);
    Ui.awaitEqual(0, () -> project.getDescription().getBuildSpec().length);

    Ui.execute(Ui.PLUGIN + ".toggleBuilder");
    awaitMarkers(file, "verified@2");
  }

  @Test
  void byteOrderMarkAndBinaryFilesDoNoHarm() throws Exception {
    String text = Programs.WEAK_GAME.replace("\n", "\r\n");
    IFile marked = write("game.pgcl", "\uFEFF" + text);
    IFile binary = project.getFile("binary.pgcl");
    binary.create(new byte[] {0, -1, -40, 7}, true, false, null);

    awaitMarkers(marked, "not-inductive@4");
    Ui.await("an error", () -> !markers(binary).isEmpty());
    assertEquals(text.indexOf("x + 0.9"), markers(marked).get(0).getAttribute(IMarker.CHAR_START));
  }

  @Test
  void wizardCreatesEveryExample() throws Exception {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard(Ui.PLUGIN + ".examples")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Future<Void> user = Ui.inDialog("New Project", dialog -> Ui.click(dialog, "Finish"));

    new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();

    Ui.awaitDialog(user);
    IProject examples = project.getWorkspace().getRoot().getProject("pgcl-examples");
    List<Path> originals;
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      originals = files.filter(file -> file.toString().endsWith(".pgcl")).toList();
    }
    assertFalse(originals.isEmpty());
    for (Path original : originals) {
      assertEquals(
          Files.readString(original),
          examples.getFile(original.getFileName().toString()).readString());
    }

    Ui.await("a strategy", examples.getFolder("src-gen")::exists);
    assertNotNull(Ui.page().getActiveEditor());
  }

  private void awaitGenerated(String... expected) throws Exception {
    Ui.awaitEqual(Set.of(expected), this::generated);
    Ui.awaitJobs();
    assertEquals(Set.of(expected), generated());
  }

  private Set<String> generated() throws CoreException {
    Set<String> paths = new HashSet<>();
    project.accept(
        resource -> {
          IPath path = resource.getProjectRelativePath();
          if (resource instanceof IFile && path.segment(0).equals("src-gen")) {
            paths.add(path.removeFirstSegments(1).toString());
          }
          return true;
        });
    return paths;
  }
}
