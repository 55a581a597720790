package org.pgcl.dsl.ide.session;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Makes the threads of the editor services, none of which keeps a process alive. */
final class Threads {
  /** Only the part in use takes memory. The parser and the checks recurse as deep as the text. */
  private static final long STACK_BYTES = 128L << 20;

  private Threads() {}

  static Thread create(String name, Runnable task) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** The task's result. It is never long in coming, so an interrupt is left for the caller. */
  static <T> T await(Supplier<T> task, Executor executor) {
    return CompletableFuture.supplyAsync(task, executor).join();
  }
}
