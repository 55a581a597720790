package org.pgcl.dsl.ui.outline;

import java.util.List;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.OutlineItem;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Icon;
import org.pgcl.dsl.ui.session.Sessions;

/** Lists declarations, the goal, loops and choices. Picking one selects it in the editor. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private final IPropertyListener inputChanges = this::editorChanged;
  private Runnable stopObserving = () -> {};
  private List<OutlineItem> shown = List.of();
  private boolean isUpdating;

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new Content());
    getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    getTreeViewer().setAutoExpandLevel(TreeViewer.ALL_LEVELS);
    editor.addPropertyListener(inputChanges);
    follow();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!isUpdating
        && event.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
      editor.selectAndReveal(item.selection().offset(), item.selection().length());
    }
  }

  @Override
  public void dispose() {
    editor.removePropertyListener(inputChanges);
    stopObserving.run();
    super.dispose();
  }

  /** "Save As" and a move give the editor another session. */
  private void editorChanged(Object source, int property) {
    if (property == IEditorPart.PROP_INPUT) {
      follow();
    }
  }

  private void follow() {
    stopObserving.run();
    Sessions.of(editor)
        .ifPresent(
            session -> {
              stopObserving = session.observe(this::show);
              session.parsed().ifPresent(this::show);
            });
  }

  private void show(Snapshot snapshot) {
    List<OutlineItem> items = snapshot.outline();
    if (!items.equals(shown) && !getControl().isDisposed()) {
      shown = items;
      isUpdating = true;
      getTreeViewer().setInput(items);
      isUpdating = false;
    }
  }

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object item) {
      return ((OutlineItem) item).children().toArray();
    }

    @Override
    public boolean hasChildren(Object item) {
      return !((OutlineItem) item).children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object item) {
      return null;
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineItem item = (OutlineItem) element;
      StyledString label = new StyledString(item.label());
      return item.detail().isEmpty()
          ? label
          : label.append("  " + item.detail(), StyledString.DECORATIONS_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      Icon icon =
          switch (((OutlineItem) element).kind()) {
            case VARIABLE -> Icon.VARIABLE;
            case PARAMETER, CONSTANT -> Icon.CONSTANT;
            case FUNCTION -> Icon.FUNCTION;
            case REQUIREMENT, ANNOTATION -> Icon.KEYWORD;
            case GOAL -> Icon.GOAL;
            case LOOP -> Icon.LOOP;
            case CHOICE -> Icon.CHOICE;
          };
      return icon.image();
    }
  }
}
