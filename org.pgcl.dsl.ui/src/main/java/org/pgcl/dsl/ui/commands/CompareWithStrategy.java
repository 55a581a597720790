package org.pgcl.dsl.ui.commands;

import java.util.Optional;
import org.eclipse.compare.CompareUI;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.PgclJob;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.preferences.Preferences;
import org.pgcl.dsl.ui.project.ProgramFiles;
import org.pgcl.dsl.ui.session.Session;
import org.pgcl.dsl.ui.session.Sessions;

/** Proves the selected file, or the active editor's text, and shows it beside its strategy. */
public final class CompareWithStrategy extends AbstractHandler {
  private static final String TITLE = "Compare with Strategy";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    IFile file = Adapters.adapt(selected, IFile.class);
    if (file != null) {
      Optional<Session> session = Sessions.of(file);
      try {
        compare(
            file.getName(),
            session.isPresent() ? session.get().document().get() : ProgramFiles.read(file));
      } catch (CoreException failure) {
        Editors.showFailure(failure);
      }
    } else if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      Sessions.of(editor)
          .ifPresent(open -> compare(open.location().getName(), open.document().get()));
    }
    return null;
  }

  private static void compare(String name, String text) {
    Job job =
        new PgclJob("Proving " + name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Snapshot proved =
                PgclPlugin.services()
                    .prove(name, text, Preferences.settings(), monitor::isCanceled);
            if (monitor.isCanceled()) {
              return Status.CANCEL_STATUS;
            }
            PgclPlugin.inUi(() -> show(name, proved));
            return Status.OK_STATUS;
          }
        };
    job.setUser(true);
    job.schedule();
  }

  private static void show(String name, Snapshot proved) {
    Optional<String> strategy = proved.strategy(false);
    if (strategy.isPresent()) {
      CompareUI.openCompareEditor(new StrategyComparison(name, proved.text(), strategy.get()));
      return;
    }
    String reason =
        proved.problems().stream()
            .filter(problem -> problem.severity() == Problem.Severity.ERROR)
            .map(problem -> problem.describe("\n"))
            .findFirst()
            .orElse("Only a goal that starts with minimize or maximize asks for one.");
    Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    MessageDialog.openInformation(shell, TITLE, name + " has no strategy.\n\n" + reason);
  }
}
