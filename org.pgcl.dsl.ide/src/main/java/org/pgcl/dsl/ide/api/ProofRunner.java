package org.pgcl.dsl.ide.api;

import java.util.function.BooleanSupplier;

/** Lets an editor run proofs as its own jobs. */
@FunctionalInterface
public interface ProofRunner {
  /** One proof. */
  @FunctionalInterface
  interface Task {
    /**
     * Blocks until the proof is over, its text is replaced, or {@code cancelled} is true, which is
     * polled from other threads. Never throws.
     */
    void run(BooleanSupplier cancelled);
  }

  /** Has the task run once on another thread, even if it is cancelled before it starts. */
  void start(Task task);
}
