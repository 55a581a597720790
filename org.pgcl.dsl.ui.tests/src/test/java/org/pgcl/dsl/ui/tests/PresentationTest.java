package org.pgcl.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;

/** What the workbench shows of a program. */
class PresentationTest extends WorkbenchTestBase {
  @Test
  void tokensAndNamesHaveTheirColours() throws Exception {
    Editor editor = open("const limit := 3; // why\nnat x;\nx := limit\n");

    awaitColour(editor, "const", "keyword");
    awaitColour(editor, "why", "comment");
    awaitColour(editor, "limit\n", "constant");

    editor.replace("nat", "/* nat");
    editor.replace("limit\n", "limit\n*/");
    awaitColour(editor, "x := ", "comment");
  }

  @Test
  void darkThemeReplacesEveryColour() throws Exception {
    String dark;
    try (InputStream css = Platform.getBundle(Ui.PLUGIN).getEntry("css/dark.css").openStream()) {
      dark = new String(css.readAllBytes(), UTF_8);
    }
    Set<String> defined =
        colours().getKeySet().stream()
            .filter(key -> key.startsWith(Ui.PLUGIN))
            .collect(Collectors.toSet());

    assertFalse(defined.isEmpty());
    assertEquals(
        defined,
        Pattern.compile("'([\\w.]+)=")
            .matcher(dark)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet()));
  }

  @Test
  void outlineFollowsEditsAndLeadsToTheText() throws Exception {
    Editor editor = open(Programs.GAME);
    PageBookView view = (PageBookView) Ui.page().showView(IPageLayout.ID_OUTLINE);
    Tree tree = (Tree) view.getCurrentPage().getControl();

    editor.replace("nat c", "bool added;\nnat c");

    Ui.await(
        "the new name",
        () -> tree.getItemCount() > 0 && tree.getItem(0).getText().startsWith("added"));
    tree.setSelection(tree.getItem(0));
    Event click = new Event();
    click.item = tree.getItem(0);
    tree.notifyListeners(SWT.Selection, click);
    assertEquals(new Point(editor.offsetOf("added"), "added".length()), editor.selection());
  }

  @Test
  void hoverShowsTypesAndExpectations() throws Exception {
    Editor editor = open(Programs.SMALLER);
    ITextHoverExtension2 hover = Extensions.create("hoverProviders", ITextHoverExtension2.class);

    for (Map.Entry<String, String> shown : Map.of("y }", "nat", ":= z", "before").entrySet()) {
      IRegion at = new org.eclipse.jface.text.Region(editor.offsetOf(shown.getKey()), 0);
      Ui.awaitValue(
          shown.getValue(),
          () -> String.valueOf(hover.getHoverInfo2(editor.viewer(), at)),
          text -> text.toLowerCase(Locale.ROOT).contains(shown.getValue()));
    }
  }

  @Test
  void hoverLeavesAProblemToItsMarker() throws Exception {
    Editor editor = open(Programs.WEAK_GAME);
    awaitMarkers(editor.file(), "not-inductive@4");
    ITextHover hover = Extensions.create("hoverProviders", ITextHover.class);

    assertNull(hover.getHoverRegion(editor.viewer(), editor.offsetOf("0.9")));
    assertNotNull(hover.getHoverRegion(editor.viewer(), editor.offsetOf("c = 1)")));
  }

  @Test
  void preferencePageSwitchesHintsOff() throws Exception {
    Editor editor = open(Programs.SMALLER);
    int afterGuard = editor.offsetOf(" -> { x := y");
    Ui.await(
        "both kinds of hint",
        () -> hints(editor).containsAll(Set.of(editor.offsetOf("if"), afterGuard)));

    switchOff("Show the guards");
    Ui.await("only expectations", () -> !hints(editor).contains(afterGuard));
    assertTrue(hints(editor).contains(editor.offsetOf("if")));

    switchOff("Show expectations");
    Ui.awaitEqual(Set.of(), () -> hints(editor));
  }

  @Test
  void editRemovesOldGuardsButKeepsTheLinesOfHints() throws Exception {
    Editor editor = open(Programs.SMALLER);
    Ui.await("hints", () -> hints(editor).size() > 1);

    editor.replace("x := z", "x :=");

    Ui.awaitEqual(Set.of(editor.offsetOf("if")), () -> hints(editor));
  }

  @Test
  void comparisonShowsTheUnsavedTextBesideItsStrategy() throws Exception {
    Editor editor = open(Programs.SMALLER);
    editor.replace("nat", "// unsaved\nnat");

    Ui.execute(Ui.PLUGIN + ".compareWithStrategy");

    Ui.await(
        "a comparison",
        () -> Ui.page().getActiveEditor().getEditorInput() instanceof CompareEditorInput);
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    Ui.awaitEqual(
        List.of("minimize", "prove"),
        () ->
            Ui.controls(window, StyledText.class).stream()
                .filter(side -> side.isVisible() && side.getText().startsWith("// unsaved"))
                .map(side -> side.getLine(2).split(" ")[0])
                .toList());
  }

  @Test
  void comparisonSaysWhyThereIsNoStrategy() throws Exception {
    open(Programs.WEAK_GAME);
    Future<Void> user =
        Ui.inDialog(
            "Compare with Strategy",
            dialog ->
                assertTrue(
                    Ui.controls(dialog, Label.class).stream()
                        .anyMatch(label -> label.getText().contains("invariant"))));

    Ui.execute(Ui.PLUGIN + ".compareWithStrategy");

    Ui.awaitDialog(user);
  }

  private static void switchOff(String option) throws Exception {
    Future<Void> user =
        Ui.inDialog(
            "Preferences",
            dialog -> {
              Ui.button(dialog, option).setSelection(false);
              Ui.click(dialog, option);
              Ui.click(dialog, "Apply and Close");
            });
    PreferencesUtil.createPreferenceDialogOn(null, Ui.PLUGIN + ".preferences", null, null).open();
    Ui.awaitDialog(user);
  }

  private static Set<Integer> hints(Editor editor) {
    return editor.annotations().stream()
        .filter(
            annotation ->
                annotation instanceof AbstractInlinedAnnotation && !annotation.isMarkedDeleted())
        .map(annotation -> ((AbstractInlinedAnnotation) annotation).getPosition().getOffset())
        .collect(Collectors.toSet());
  }

  private static ColorRegistry colours() {
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  }

  private static void awaitColour(Editor editor, String snippet, String style) throws Exception {
    Ui.awaitEqual(
        colours().get(Ui.PLUGIN + "." + style),
        () -> {
          StyleRange range =
              editor.viewer().getTextWidget().getStyleRangeAtOffset(editor.offsetOf(snippet));
          return range == null ? null : range.foreground;
        });
  }
}
