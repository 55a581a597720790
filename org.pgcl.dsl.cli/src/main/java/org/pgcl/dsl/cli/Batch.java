package org.pgcl.dsl.cli;

import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Explanation;
import org.pgcl.dsl.api.Location;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;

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
    long start = System.nanoTime();
    try {
      return new Report(file, source, goal, work.apply(source));
    } catch (RuntimeException | VirtualMachineError | LinkageError crash) {
      return new Report(file, source, goal, crashed(crash, (System.nanoTime() - start) / 1e9));
    }
  }

  private Source read(String file) {
    try {
      return file.equals(STANDARD_STREAM) ? Source.read(file, in) : Source.read(Path.of(file));
    } catch (InvalidPathException failure) {
      return Source.unreadable(file, "this is not a valid file name");
    }
  }

  private static Result crashed(Throwable crash, double seconds) {
    Diagnostic diagnostic =
        new Diagnostic(
            Diagnostic.Severity.ERROR,
            "internal",
            new Location(Location.Origin.SOURCE, 1, 1, 1, 1, 0, 0),
            "pgcl failed on this file",
            crash.toString(),
            "this is a fault in pgcl; please report it, with the file",
            Map.of(),
            null);
    return new Result(
        Verdict.UNPROVED, null, null, List.of(), List.of(diagnostic), Explanation.NONE, seconds);
  }
}
