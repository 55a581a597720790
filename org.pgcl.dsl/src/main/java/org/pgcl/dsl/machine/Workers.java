package org.pgcl.dsl.machine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs jobs side by side. */
public final class Workers {
  /** Deep expressions need deep stacks. Only the part in use takes memory. */
  private static final long STACK_BYTES = 128L << 20;

  private Workers() {}

  /** Waits for all the jobs, and throws what the first that failed threw. */
  public static <T> List<T> run(List<Supplier<T>> jobs) {
    List<CompletableFuture<T>> results =
        jobs.stream().map(job -> CompletableFuture.supplyAsync(job, Workers::start)).toList();
    try {
      CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new)).join();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  private static void start(Runnable job) {
    Thread thread = new Thread(null, job, "pgcl worker", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
