package org.pgcl.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Completion;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ui.Icon;

/** One line of the completion list. Tab then steps through a snippet's placeholders. */
final class CompletionChoice
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Completion completion;
  private final int start;
  private final int offeredAt;

  CompletionChoice(Completion completion, int offeredAt) {
    this.completion = completion;
    this.start = completion.replaced().offset();
    this.offeredAt = offeredAt;
  }

  @Override
  public void apply(IDocument document) {
    insert(document, offeredAt);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    insert(viewer.getDocument(), caret);
    if (!completion.placeholders().isEmpty()) {
      try {
        linkPlaceholders(viewer);
      } catch (BadLocationException outside) {
        throw new IllegalStateException(outside);
      }
    }
  }

  /** The user may have typed on since the list was made. */
  private void insert(IDocument document, int caret) {
    try {
      document.replace(
          start, completion.replaced().length() + caret - offeredAt, completion.text());
    } catch (BadLocationException outside) {
      throw new IllegalStateException(outside);
    }
  }

  private void linkPlaceholders(ITextViewer viewer) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    int order = 0;
    for (Region placeholder : completion.placeholders()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(
              viewer.getDocument(), start + placeholder.offset(), placeholder.length(), order++));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
    ui.setExitPosition(viewer, start + completion.text().length(), 0, Integer.MAX_VALUE);
    ui.enter();
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    try {
      String typed = document.get(start, caret - start);
      return completion.label().regionMatches(true, 0, typed, 0, typed.length());
    } catch (BadLocationException beforeTheWord) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    Region selected =
        completion.placeholders().stream()
            .findFirst()
            .orElse(new Region(completion.text().length(), 0));
    return new Point(start + selected.offset(), selected.length());
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString line = new StyledString(completion.label());
    return completion.detail().isEmpty()
        ? line
        : line.append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public Image getImage() {
    Icon icon =
        switch (completion.kind()) {
          case VARIABLE -> Icon.VARIABLE;
          case CONSTANT -> Icon.CONSTANT;
          case FUNCTION -> Icon.FUNCTION;
          case KEYWORD -> Icon.KEYWORD;
          case SNIPPET -> Icon.SNIPPET;
        };
    return icon.image();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
