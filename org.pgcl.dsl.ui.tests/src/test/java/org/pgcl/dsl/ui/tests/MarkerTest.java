package org.pgcl.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems appear, move and go as the user types. */
class MarkerTest extends WorkbenchTestBase {
  @Test
  void verifiedGoalCarriesItsBound() throws Exception {
    Editor editor = open(Programs.GAME);

    assertEquals("org.eclipse.ui.genericeditor.GenericEditor", editor.part().getSite().getId());
    awaitMarkers(editor.file(), "verified@2");
    Ui.awaitValue(
        "an information with the bound",
        () -> markers(editor.file()),
        found ->
            found.size() == 1
                && found.get(0).getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_INFO
                && found.get(0).getAttribute(IMarker.MESSAGE, "").contains("<= x + 1"));
  }

  @Test
  void failingInvariantIsMarkedWithItsStateBeforeAnySave() throws Exception {
    Editor editor = open(Programs.GAME);
    awaitMarkers(editor.file(), "verified@2");

    editor.replace("x + [c = 1]", "x + 0.9 * [c = 1]");

    awaitMarkers(editor.file(), "not-inductive@4");
    Ui.awaitEqual(List.of("x + 0.9 * [c = 1]"), () -> editor.underlined("error"));
    assertTrue(markers(editor.file()).get(0).getAttribute(IMarker.MESSAGE, "").contains("c = 1"));
    assertTrue(editor.part().isDirty());
  }

  @Test
  void everyPrefixOfAProgramCanBeTyped() throws Exception {
    Editor editor = open("");

    for (int typed = 0; typed < Programs.GAME.length(); typed++) {
      editor.viewer().getDocument().replace(typed, 0, Programs.GAME.substring(typed, typed + 1));
      editor.quickFixes();
      Ui.dispatchEvents();
    }

    awaitMarkers(editor.file(), "verified@2");
  }

  @Test
  void provingOnSaveDropsTheOldVerdictAndWaits() throws Exception {
    Ui.preferences().put("trigger", "ON_SAVE");
    Editor editor = open(Programs.GAME);
    awaitMarkers(editor.file(), "verified@2");

    editor.replace("x + [c = 1]", "x + 0.9 * [c = 1]");
    awaitMarkers(editor.file());
    // By the time that a later proof is over, one of this text would have started.
    awaitMarkers(Editor.open(write("other.pgcl", Programs.GAME)).file(), "verified@2");
    Ui.awaitJobs();
    assertEquals(List.of(), markers(editor.file()));

    editor.part().doSave(null);
    awaitMarkers(editor.file(), "not-inductive@4");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cancelledProofLeavesAMarkerAndTheNextEditWorks(boolean isRunning) throws Exception {
    IJobChangeListener user =
        new JobChangeAdapter() {
          @Override
          public void aboutToRun(IJobChangeEvent event) {
            cancel(event.getJob(), !isRunning);
          }

          @Override
          public void running(IJobChangeEvent event) {
            cancel(event.getJob(), isRunning);
          }

          private void cancel(Job job, boolean isDue) {
            if (isDue && !job.isSystem() && job.getName().equals("Proving game.pgcl")) {
              job.cancel();
            }
          }
        };
    Job.getJobManager().addJobChangeListener(user);
    Editor editor = open(Programs.GAME);
    try {
      Ui.await(
          "an error",
          () ->
              describe(markers(editor.file())).stream()
                  .anyMatch(found -> found.startsWith("solver-unknown")));
    } finally {
      Job.getJobManager().removeJobChangeListener(user);
    }

    editor.replace("nat", "\nnat");
    awaitMarkers(editor.file(), "verified@3");
  }

  @Test
  void discardedEditsTakeTheirMarkersWithThem() throws Exception {
    enableBuilder();
    Editor editor = open(Programs.WEAK_GAME);
    IFile file = editor.file();
    editor.replace("0.9 * ", "");
    awaitMarkers(file, "verified@2");

    editor.part().getSite().getPage().closeEditor(editor.part(), false);

    awaitMarkers(file, "not-inductive@4");
  }

  @Test
  void movedFileIsStillProved() throws Exception {
    Editor editor = open(Programs.GAME);
    awaitMarkers(editor.file(), "verified@2");
    IFile moved = project.getFile("moved.pgcl");

    editor.file().move(moved.getFullPath(), true, null);
    Ui.awaitEqual(moved, editor::file);
    editor.replace("x + 2", "x +");

    awaitMarkers(moved, "syntax@8");
  }

  @Test
  void secondEditorOfAFileOutlivesTheFirst() throws Exception {
    Editor first = open(Programs.GAME);
    Editor second =
        new Editor(
            (ITextEditor)
                Ui.page()
                    .openEditor(
                        first.part().getEditorInput(),
                        first.part().getSite().getId(),
                        true,
                        IWorkbenchPage.MATCH_NONE));
    assertNotSame(first.part(), second.part());

    Ui.page().closeEditor(first.part(), false);
    second.replace("x + [c = 1]", "x + 0.9 * [c = 1]");

    awaitMarkers(second.file(), "not-inductive@4");
  }

  @Test
  void killedSolverIsReplaced() throws Exception {
    Editor editor = open(Programs.GAME);
    awaitMarkers(editor.file(), "verified@2");
    Ui.awaitJobs();
    List<ProcessHandle> solvers =
        ProcessHandle.current().children().filter(MarkerTest::hasLoadedZ3).toList();
    assertFalse(solvers.isEmpty());

    for (ProcessHandle solver : solvers) {
      solver.destroyForcibly();
      solver.onExit().get();
    }
    editor.replace("x + [c = 1]", "x + 0.9 * [c = 1]");

    awaitMarkers(editor.file(), "not-inductive@4");
  }

  @Test
  void fileOutsideTheWorkspaceIsProvedToo(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("game.pgcl"), Programs.WEAK_GAME);
    Editor editor =
        new Editor((ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
    Ui.awaitEqual(List.of("x + 0.9 * [c = 1]"), () -> editor.underlined("error"));

    editor.replace("0.9 * ", "");
    editor.moveTo("minimize");
    editor.awaitQuickFix("Write the strategy").apply(editor.viewer().getDocument());

    Ui.awaitEqual(List.of(), () -> editor.underlined("error"));
    assertTrue(Files.readString(folder.resolve("game.strategy.pgcl")).contains("prove expected"));
  }

  @Test
  void solverRunsInAnotherProcess() throws Exception {
    awaitMarkers(open(Programs.WEAK_GAME).file(), "not-inductive@4");

    assertFalse(hasLoadedZ3(ProcessHandle.current()));
    assertTrue(ProcessHandle.current().children().anyMatch(MarkerTest::hasLoadedZ3));
  }

  private static boolean hasLoadedZ3(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/maps")).contains("libz3java");
    } catch (IOException ended) {
      assertFalse(process.isAlive());
      return false;
    }
  }
}
