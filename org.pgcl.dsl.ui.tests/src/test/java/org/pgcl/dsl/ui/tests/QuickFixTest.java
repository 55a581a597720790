package org.pgcl.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each quick fix mends the text in one step that can be undone. */
class QuickFixTest extends WorkbenchTestBase {
  static List<Arguments> fixes() {
    String noInvariantAtExit = Programs.GAME.replace("x + [c = 1]", "[c = 1] * (x + 1)");
    String lowerBound =
        Programs.GAME
            .replace("minimize expected(x) <= x + 1", "prove expected(x) >= x")
            .replace("x + [c = 1]", "x");
    String unknownName = "nat x;\nprove expected(x) <= 1;\nx := 1; count := 2\n";
    String incomplete = "nat x;\nprove expected(x) <= 1;\nif x > 0 -> { x := 1 }\n";
    return List.of(
        Arguments.of(
            "Resolve choices (all", Programs.SMALLER, "minimize", "\\[] (y >= z|z <= y) ->"),
        Arguments.of("Resolve choices (one", Programs.SMALLER, "minimize", "\\[] (y > z|z < y) ->"),
        Arguments.of("Declare", unknownName, "count", "nat (x, )?count;"),
        Arguments.of("Add the missing branch", incomplete, "if", "\\[] .* ->"),
        Arguments.of(
            "Make the invariant agree",
            noInvariantAtExit,
            "[c = 1]",
            "invariant .*\\bx\\b.*\\bx\\b"),
        Arguments.of("Insert the inferred", lowerBound, "while", "ranking "),
        Arguments.of("Insert all inferred", lowerBound, "prove", "ranking "));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fixes")
  void fixIsOneEditAfterWhichTheGoalVerifies(
      String title, String text, String caret, String written) throws Exception {
    Editor editor = open(text);
    editor.moveTo(caret);

    editor.awaitQuickFix(title).apply(editor.viewer().getDocument());

    Ui.await("an edit", () -> !editor.text().equals(text));
    assertTrue(Pattern.compile(written).matcher(editor.text()).find(), editor.text());
    IFile fixed = write("fixed.pgcl", editor.text());
    editor.undo();
    assertEquals(text, editor.text());
    Editor check = Editor.open(fixed);
    Ui.await("a verified goal", () -> check.underlined("info").size() == 1);
  }

  @Test
  void eachFixIsListedOnceAnywhereOnItsLine() throws Exception {
    Editor editor = open(Programs.SMALLER.replace("z);", "z); // the goal"));
    Ui.await(
        "a marker with fixes",
        () -> markers(project).stream().anyMatch(IDE.getMarkerHelpRegistry()::hasResolutions));

    for (String caret : List.of("expected", "the goal")) {
      editor.moveTo(caret);
      assertEquals(
          List.of(
              "Resolve choices (all optimal strategies)",
              "Resolve choices (one strategy)",
              "Write the strategy to a new file"),
          editor.quickFixes().stream().map(ICompletionProposal::getDisplayString).toList());
    }
  }

  @Test
  void newFileOverwritesNothingAndCanBeUndone() throws Exception {
    IFile taken = write("game.strategy.pgcl", "skip");
    Editor editor = open(Programs.SMALLER);
    editor.moveTo("minimize");

    editor.awaitQuickFix("Write the strategy").apply(editor.viewer().getDocument());

    IFile created = project.getFile("game.strategy-2.pgcl");
    Ui.await("the new file", created::exists);
    awaitMarkers(created, "verified@2");
    assertTrue(created.readString().contains("prove expected(x) <= min(y, z);"));
    assertEquals("skip", taken.readString());
    assertEquals(Programs.SMALLER, editor.text());

    PlatformUI.getWorkbench()
        .getOperationSupport()
        .getOperationHistory()
        .undo(WorkspaceUndoUtil.getWorkspaceUndoContext(), null, null);
    assertFalse(created.exists());
  }

  @Test
  void fixInTheProblemsViewOpensAClosedFile() throws Exception {
    enableBuilder();
    IFile file = write("game.pgcl", Programs.SMALLER);
    awaitMarkers(file, "verified@2");
    IMarker marker = markers(file).get(0);

    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);

    Ui.await("an editor", () -> Ui.page().getActiveEditor() != null);
    Editor editor = new Editor((ITextEditor) Ui.page().getActiveEditor());
    Ui.await("the strategy", () -> editor.text().contains("prove expected"));
  }

  @Test
  void fixForAnOlderTextChangesNothing() throws Exception {
    Editor editor = open(Programs.SMALLER.replace("z);", "z); // the goal"));
    editor.moveTo("the goal");
    ICompletionProposal fix = editor.awaitQuickFix("Resolve choices");
    editor.replace("nat", "\nnat");
    String edited = editor.text();

    fix.apply(editor.viewer().getDocument());

    assertEquals(edited, editor.text());
  }
}
