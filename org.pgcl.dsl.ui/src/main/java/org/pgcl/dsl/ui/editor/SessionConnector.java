package org.pgcl.dsl.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Joins a viewer to the session of whichever document it shows. */
public final class SessionConnector implements IReconciler, ITextInputListener {
  private static final String KEY_SCOPE = PgclPlugin.ID + ".editorScope";

  private final Listener focus = event -> activateKeysSoon();
  private Runnable disconnect = () -> {};
  private @Nullable ITextViewer viewer;
  private @Nullable IContextActivation keys;

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    target.addTextInputListener(this);
    connect(target, target.getDocument());
    activateKeysSoon();
    target.getTextWidget().addListener(SWT.FocusIn, focus);
  }

  @Override
  public void uninstall() {
    disconnect();
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      StyledText widget = viewer.getTextWidget();
      if (widget != null && !widget.isDisposed()) {
        widget.removeListener(SWT.FocusIn, focus);
      }
      viewer = null;
    }
    if (keys != null) {
      keys.getContextService().deactivateContext(keys);
      keys = null;
    }
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
    disconnect();
  }

  @Override
  public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
    if (viewer != null) {
      connect(viewer, newInput);
    }
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** The page does not know the editor yet while its viewer is set up. */
  private void activateKeysSoon() {
    PgclPlugin.inUi(
        () -> {
          if (viewer != null && keys == null) {
            keys =
                Editors.of(viewer)
                    .map(
                        editor ->
                            editor
                                .getSite()
                                .getService(IContextService.class)
                                .activateContext(KEY_SCOPE))
                    .orElse(null);
          }
        });
  }

  private void connect(ITextViewer target, @Nullable IDocument document) {
    disconnect();
    Session session = document == null ? null : Sessions.join(document, target).orElse(null);
    if (session != null) {
      Runnable stopObserving = session.observe(snapshot -> redraw(target));
      disconnect =
          () -> {
            stopObserving.run();
            Sessions.leave(session, target);
          };
    }
  }

  private void disconnect() {
    disconnect.run();
    disconnect = () -> {};
  }

  private static void redraw(ITextViewer target) {
    target.invalidateTextPresentation();
    if (target instanceof ISourceViewerExtension5 withMinings) {
      withMinings.updateCodeMinings();
    }
  }
}
