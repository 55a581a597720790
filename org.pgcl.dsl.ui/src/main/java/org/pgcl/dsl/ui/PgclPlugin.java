package org.pgcl.dsl.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.pgcl.dsl.ide.api.EditorServices;

/** Owns the editor services, and with them the solver's processes. */
public final class PgclPlugin extends Plugin {
  public static final String ID = "org.pgcl.dsl.ui";

  /** The family of every job of this plug-in. */
  public static final String JOBS = ID;

  private static @Nullable EditorServices services;

  /** Made on first use, so that a workbench with no program in it starts no solver. */
  public static synchronized EditorServices services() {
    if (services == null) {
      services = EditorServices.create();
    }
    return services;
  }

  public static void log(String message, Throwable cause) {
    ILog.of(PgclPlugin.class).error(message, cause);
  }

  /** Runs the action soon on the UI thread, unless the workbench has closed. */
  public static void inUi(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    Job.getJobManager().cancel(JOBS);
    closeServices();
    Job.getJobManager().join(JOBS, null);
    super.stop(context);
  }

  private static synchronized void closeServices() {
    if (services != null) {
      services.close();
      services = null;
    }
  }
}
