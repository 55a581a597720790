package org.pgcl.dsl.ui;

import org.eclipse.core.runtime.jobs.Job;

/** A job that ends with the plug-in. */
public abstract class PgclJob extends Job {
  protected PgclJob(String name) {
    super(name);
  }

  @Override
  public final boolean belongsTo(Object family) {
    return PgclPlugin.JOBS.equals(family);
  }
}
