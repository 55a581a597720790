package org.pgcl.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The commands that move the caret or change the text. */
class EditingTest extends WorkbenchTestBase {
  @Test
  void formatIsOneEdit() throws Exception {
    String cramped = Programs.SMALLER.replace(" := ", ":=");
    Editor editor = open(cramped);

    editor.press("CTRL+SHIFT+F");
    assertEquals(Programs.SMALLER, editor.text());

    editor.undo();
    assertEquals(cramped, editor.text());
  }

  @Test
  void commentsComeAndGo() throws Exception {
    Editor editor = open("nat x;\nx := 1;\nx := 2\n");
    editor.part().selectAndReveal(editor.offsetOf("1;"), "1;\nx".length());

    editor.press("CTRL+/");
    assertEquals("nat x;\n// x := 1;\n// x := 2\n", editor.text());

    editor.press("CTRL+/");
    assertEquals("nat x;\nx := 1;\nx := 2\n", editor.text());
  }

  @Test
  void renameRefusesATakenNameAndIsOneEdit() throws Exception {
    Editor editor = open(Programs.SMALLER);
    editor.moveTo("z }");
    Future<Void> user =
        Ui.inDialog(
            "Rename",
            dialog -> {
              Text name = Ui.controls(dialog, Text.class).get(0);
              name.setText("y");
              assertFalse(Ui.button(dialog, "OK").isEnabled());
              name.setText("other");
              Ui.click(dialog, "OK");
            });

    editor.press("ALT+SHIFT+R");

    Ui.awaitDialog(user);
    assertEquals(Programs.SMALLER.replaceAll("\\bz\\b", "other"), editor.text());
    editor.undo();
    assertEquals(Programs.SMALLER, editor.text());
  }

  @Test
  void f3GoesToTheDeclaration() throws Exception {
    Editor editor = open(Programs.SMALLER);
    editor.moveTo("z }");

    editor.press("F3");

    assertEquals(new Point(editor.offsetOf("z;"), 1), editor.selection());
  }

  @Test
  void bracketsInCommentsAreSkipped() throws Exception {
    Editor editor = open("nat x;\n{ x := 1 /* } */ } [] { skip }\n");
    editor.moveTo(" x := 1");

    editor.press("CTRL+SHIFT+P");

    assertEquals(editor.offsetOf("} []"), editor.selection().x);
  }

  @Test
  void keysAreLeftAloneInOtherFiles() throws Exception {
    open(Programs.GAME);
    IContextService scopes = PlatformUI.getWorkbench().getService(IContextService.class);
    assertTrue(scopes.getActiveContextIds().contains(Ui.PLUGIN + ".editorScope"));

    IDE.openEditor(
        Ui.page(), write("notes.txt", "x"), "org.eclipse.ui.genericeditor.GenericEditor");
    Ui.dispatchEvents();

    assertFalse(scopes.getActiveContextIds().contains(Ui.PLUGIN + ".editorScope"));
  }

  @Test
  void nameIsCompletedAfterMoreIsTyped() throws Exception {
    Editor editor = open("nat counter;\nco");
    ICompletionProposalExtension2 name = completion(editor, "counter");
    editor.viewer().getDocument().replace(editor.text().length(), 0, "u");

    assertTrue(name.validate(editor.viewer().getDocument(), editor.text().length(), null));
    name.apply(editor.viewer(), '\0', 0, editor.text().length());

    assertEquals("nat counter;\ncounter", editor.text());
  }

  @Test
  void snippetSelectsItsFirstPlaceholder() throws Exception {
    Editor editor = open("nat x;\nwhi");

    completion(editor, "while loop").apply(editor.viewer(), '\0', 0, editor.text().length());

    assertTrue(editor.text().startsWith("nat x;\nwhile (true)"), editor.text());
    assertEquals(new Point(editor.offsetOf("true"), "true".length()), editor.selection());
  }

  private static ICompletionProposalExtension2 completion(Editor editor, String label)
      throws CoreException {
    IContentAssistProcessor processor =
        Extensions.create("contentAssistProcessors", IContentAssistProcessor.class);
    return Stream.of(processor.computeCompletionProposals(editor.viewer(), editor.text().length()))
        .filter(proposal -> proposal.getDisplayString().startsWith(label))
        .map(ICompletionProposalExtension2.class::cast)
        .findFirst()
        .orElseThrow();
  }
}
