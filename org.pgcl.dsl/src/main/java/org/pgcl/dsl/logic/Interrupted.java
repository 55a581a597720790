package org.pgcl.dsl.logic;

/** Unwinds a computation whose thread was interrupted, because time ran out or it was cancelled. */
public final class Interrupted extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** To be called from every loop that may run long. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Interrupted();
    }
  }
}
