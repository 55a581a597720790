package org.pgcl.dsl.ui;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;

/** Reads and changes documents at offsets that are known to lie in them. */
public final class Texts {
  private Texts() {}

  /** Counts from 0. */
  public static int line(IDocument document, int offset) {
    try {
      return document.getLineOfOffset(offset);
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
  }

  /** The whole lines that a stretch touches, without the last line break. */
  public static Region lines(IDocument document, int offset, int length) {
    try {
      IRegion last = document.getLineInformationOfOffset(offset + length);
      return Region.between(
          document.getLineInformationOfOffset(offset).getOffset(),
          Math.max(offset + length, last.getOffset() + last.getLength()));
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
  }

  public static IRegion toJface(Region region) {
    return new org.eclipse.jface.text.Region(region.offset(), region.length());
  }

  /** Applies the edits as one step to undo. Returns false if the file may not be changed. */
  public static boolean apply(ITextEditor editor, List<Edit> edits) {
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      return false;
    }
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      for (int index = edits.size() - 1; index >= 0; index--) {
        Edit edit = edits.get(index);
        document.replace(edit.offset(), edit.length(), edit.text());
      }
      return true;
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
  }
}
