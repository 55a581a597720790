package org.pgcl.dsl.cli;

import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;

/** Works on several files at once, and hands the reports over in the order given. */
record Batch(List<String> files, InputStream in, @Nullable String goal) {
  /** The file name that stands for standard input or output. */
  static final String STANDARD_STREAM = "-";

  /** Each file at work needs a solver process and its memory. */
  private static final int MOST_THREADS = 4;

  /** Calls {@code work} on other threads and {@code show} on this one; returns the exit code. */
  int run(Function<Source, Result> work, Function<Report, ExitStatus> show) {
    int count = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      Queue<CompletableFuture<Report>> pending = new ArrayDeque<>();
      for (String file : files) {
        pending.add(CompletableFuture.supplyAsync(() -> report(file, work), threads));
      }
      ExitStatus status = ExitStatus.SUCCESS;
      while (!pending.isEmpty()) {
        status = status.and(show.apply(pending.remove().join()));
      }
      return status.code();
    } finally {
      threads.shutdownNow();
    }
  }

  private Report report(String file, Function<Source, Result> work) {
    Source source = read(file);
    return new Report(file, source, goal, work.apply(source));
  }

  Source read(String file) {
    if (file.isEmpty()) {
      return Source.unreadable(file, "this file name is empty");
    }
    try {
      return file.equals(STANDARD_STREAM) ? Source.read(file, in) : Source.read(Path.of(file));
    } catch (InvalidPathException failure) {
      return Source.unreadable(file, "this is not a valid file name");
    }
  }
}
