package org.pgcl.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Drives the workbench from its own thread, on which the tests run. */
final class Ui {
  static final String PLUGIN = "org.pgcl.dsl.ui";

  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Ui() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(PLUGIN);
  }

  static void dispatchEvents() {
    boolean isBusy = true;
    while (isBusy) {
      isBusy = Display.getCurrent().readAndDispatch();
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    awaitValue(what, condition, Boolean::booleanValue);
  }

  static <T> void awaitEqual(T expected, Callable<T> actual) throws Exception {
    awaitValue(String.valueOf(expected), actual, expected::equals);
  }

  static <T> T awaitValue(String what, Callable<T> source, Predicate<T> isRight) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      dispatchEvents();
      T value = source.call();
      if (isRight.test(value)) {
        return value;
      }
      assertTrue(Instant.now().isBefore(deadline), () -> "expected " + what + ", but got " + value);
      Thread.sleep(10);
    }
  }

  /** Waits for the builder and for every job of the plug-in. */
  static void awaitJobs() throws Exception {
    IJobManager jobs = Job.getJobManager();
    await(
        "no jobs",
        () -> jobs.find(PLUGIN).length + jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
  }

  static void execute(String command) throws CommandException {
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
  }

  /** Lets the user act on the next dialog with this title. It closes whatever happens. */
  static Future<Void> inDialog(String title, ThrowingConsumer<Shell> user) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    Instant deadline = Instant.now().plus(PATIENCE);
    Display display = Display.getCurrent();
    display.timerExec(
        10,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Stream.of(display.getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                    .findAny();
            if (dialog.isPresent()) {
              use(dialog.get(), user, done);
            } else if (Instant.now().isBefore(deadline)) {
              display.timerExec(10, this);
            }
          }
        });
    return done;
  }

  private static void use(
      Shell dialog, ThrowingConsumer<Shell> user, CompletableFuture<Void> done) {
    try {
      user.accept(dialog);
      done.complete(null);
    } catch (Throwable failure) {
      done.completeExceptionally(failure);
    } finally {
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }

  static void awaitDialog(Future<Void> dialog) throws Exception {
    await("the dialog", dialog::isDone);
    dialog.get();
  }

  static <T extends Control> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
    }
    return found;
  }

  static Button button(Control root, String label) {
    return controls(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  static void click(Control root, String label) {
    button(root, label).notifyListeners(SWT.Selection, new Event());
  }
}
