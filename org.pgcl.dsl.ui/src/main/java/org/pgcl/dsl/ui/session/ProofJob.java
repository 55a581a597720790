package org.pgcl.dsl.ui.session;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.pgcl.dsl.ide.api.ProofRunner;
import org.pgcl.dsl.ui.PgclJob;

/** One proof of an editor's text, which the Progress view can cancel. */
final class ProofJob extends PgclJob {
  private final ProofRunner.Task task;
  private final AtomicBoolean hasRun = new AtomicBoolean();

  private ProofJob(String fileName, ProofRunner.Task task) {
    super("Proving " + fileName);
    this.task = task;
  }

  static ProofRunner runner(String fileName) {
    return task -> new ProofJob(fileName, task).start();
  }

  private void start() {
    // A job that is cancelled while it waits never runs, yet the task must learn of that.
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!hasRun.getAndSet(true)) {
                ForkJoinPool.commonPool().execute(() -> task.run(() -> true));
              }
            }));
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    hasRun.set(true);
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    task.run(monitor::isCanceled);
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }
}
