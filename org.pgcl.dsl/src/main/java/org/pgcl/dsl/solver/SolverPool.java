package org.pgcl.dsl.solver;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.pgcl.dsl.logic.Interrupted;

/** A bounded set of worker processes, shared by any number of threads. Closing it ends them all. */
public final class SolverPool implements AutoCloseable {
  /** What Z3 may allocate in each worker. */
  private static final int MEGABYTES = 2048;

  private final int megabytes;
  private final Semaphore leases;
  private final List<Worker> started = new ArrayList<>();
  private final Deque<Worker> idle = new ArrayDeque<>();
  private boolean closed;

  /** Starts the first worker, which then loads while the caller does other work. */
  public SolverPool() {
    this(Math.max(2, Math.min(4, Runtime.getRuntime().availableProcessors())), MEGABYTES);
  }

  public SolverPool(int workers, int megabytes) {
    this.megabytes = megabytes;
    this.leases = new Semaphore(workers, true);
    warmUp();
  }

  private void warmUp() {
    try {
      giveBack(take());
    } catch (Worker.Failure reportedByTheFirstQuery) {
      return;
    }
  }

  /** A solver for the calling thread, which must close it. Waits while all workers are in use. */
  public SolverSession open(Duration timeout) {
    return open(timeout, new Answers());
  }

  /** One that starts from these answers, and adds to them. */
  public SolverSession open(Duration timeout, Answers answers) {
    try {
      leases.acquire();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Interrupted();
    }
    return new SolverSession(this, timeout, answers);
  }

  /** The version of Z3 that the workers run, or why they do not. */
  public String version() {
    try {
      Worker worker = take();
      String version = worker.version();
      giveBack(worker);
      return version;
    } catch (Worker.Failure failure) {
      return failure.toString();
    }
  }

  synchronized Worker take() throws Worker.Failure {
    if (closed) {
      throw new Worker.Failure("has been shut down");
    }
    started.removeIf(worker -> !worker.isAlive());
    idle.retainAll(started);
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    Worker worker = new Worker(megabytes);
    started.add(worker);
    return worker;
  }

  synchronized void giveBack(Worker worker) {
    idle.push(worker);
  }

  void endLease() {
    leases.release();
  }

  @Override
  public synchronized void close() {
    closed = true;
    started.forEach(Worker::close);
    started.clear();
  }
}
