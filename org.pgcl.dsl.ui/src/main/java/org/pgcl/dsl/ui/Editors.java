package org.pgcl.dsl.ui;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;

/** Finds and opens editors. UI thread only. */
public final class Editors {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  private Editors() {}

  public static Optional<ITextEditor> of(ITextViewer viewer) {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(Editors::editorsOf)
        .filter(ITextEditor.class::isInstance)
        .map(ITextEditor.class::cast)
        .filter(editor -> viewer.equals(editor.getAdapter(ITextViewer.class)))
        .findAny();
  }

  /** The second half of a split editor has no reference, so it is found only while it is active. */
  private static Stream<IEditorPart> editorsOf(IWorkbenchPage page) {
    return Stream.concat(
        Stream.ofNullable(page.getActiveEditor()),
        Arrays.stream(page.getEditorReferences()).map(reference -> reference.getEditor(false)));
  }

  public static ITextEditor open(IFile file) throws PartInitException {
    return open(new FileEditorInput(file));
  }

  public static ITextEditor open(IEditorInput input) throws PartInitException {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
    if (page.openEditor(input, GENERIC_EDITOR, true, match) instanceof ITextEditor editor) {
      return editor;
    }
    throw new PartInitException("Could not open " + input.getName());
  }

  /** Says in the status line why a command did nothing. */
  public static void refuse(ITextEditor editor, String reason) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }

  public static void showFailure(CoreException failure) {
    StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
  }
}
