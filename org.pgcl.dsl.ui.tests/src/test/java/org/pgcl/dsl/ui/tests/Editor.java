package org.pgcl.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ISynchronizable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor, as its user works with it. */
record Editor(ITextEditor part) {
  /** Opens the file as a double click does, in whichever editor is bound to it. */
  static Editor open(IFile file) throws PartInitException {
    Editor editor = new Editor((ITextEditor) IDE.openEditor(Ui.page(), file));
    Ui.dispatchEvents();
    return editor;
  }

  IFile file() {
    return part.getEditorInput().getAdapter(IFile.class);
  }

  SourceViewer viewer() {
    return (SourceViewer) part.getAdapter(ITextViewer.class);
  }

  String text() {
    return viewer().getDocument().get();
  }

  int offsetOf(String snippet) {
    int offset = text().indexOf(snippet);
    assertTrue(offset >= 0, () -> snippet + " is not in " + text());
    return offset;
  }

  void moveTo(String snippet) {
    part.selectAndReveal(offsetOf(snippet), 0);
  }

  Point selection() {
    return viewer().getSelectedRange();
  }

  void replace(String old, String typed) throws BadLocationException {
    viewer().getDocument().replace(offsetOf(old), old.length(), typed);
  }

  void undo() {
    part.getAction(ActionFactory.UNDO.getId()).run();
  }

  /** Runs the command that the keys stand for in this editor. */
  void press(String keys) throws Exception {
    Binding binding =
        PlatformUI.getWorkbench()
            .getService(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance(keys));
    assertNotNull(binding, keys);
    Ui.execute(binding.getParameterizedCommand().getId());
  }

  /** What Ctrl+1 lists. */
  List<ICompletionProposal> quickFixes() {
    synchronized (annotationLock()) {
      return List.of(
          viewer()
              .getQuickAssistAssistant()
              .getQuickAssistProcessor()
              .computeQuickAssistProposals(viewer().getQuickAssistInvocationContext()));
    }
  }

  ICompletionProposal awaitQuickFix(String title) throws Exception {
    return Ui.awaitValue(
            title,
            () ->
                quickFixes().stream()
                    .filter(fix -> fix.getDisplayString().startsWith(title))
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  List<Annotation> annotations() {
    List<Annotation> all = new ArrayList<>();
    viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(all::add);
    return all;
  }

  /** The text under each annotation of a type, such as {@code error}. */
  List<String> underlined(String type) {
    synchronized (annotationLock()) {
      return annotations().stream()
          .filter(annotation -> annotation.getType().endsWith("texteditor." + type))
          .map(viewer().getAnnotationModel()::getPosition)
          .map(at -> text().substring(at.offset, at.offset + at.length))
          .toList();
    }
  }

  /** Markers change on other threads, and the generic editor's Ctrl+1 does not allow for that. */
  private Object annotationLock() {
    return ((ISynchronizable) viewer().getAnnotationModel()).getLockObject();
  }
}
