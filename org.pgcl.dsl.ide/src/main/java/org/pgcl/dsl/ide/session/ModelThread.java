package org.pgcl.dsl.ide.session;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Injector;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.PgclIdeSetup;
import org.pgcl.dsl.pgcl.PgclPackage;

/**
 * The one thread that reads the models of open texts, since Xtext's are not thread-safe. A fault in
 * a task is reported, and costs the user only that one answer.
 */
final class ModelThread implements AutoCloseable {
  private final Supplier<Injector> injector = Suppliers.memoize(ModelThread::createInjector);
  private final ScheduledThreadPoolExecutor executor;
  private final Consumer<Throwable> faults;
  private volatile @Nullable Thread thread;

  ModelThread(Consumer<Throwable> faults) {
    this.faults = faults;
    this.executor = new ScheduledThreadPoolExecutor(1, this::createThread);
    executor.setRemoveOnCancelPolicy(true);
    executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  private Thread createThread(Runnable task) {
    Thread created = Threads.create("pgcl editor", task);
    thread = created;
    return created;
  }

  private static Injector createInjector() {
    return new PgclIdeSetup() {
      /** Leaves the file extension to a build that runs in the same JVM. */
      @Override
      public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(PgclPackage.eNS_URI, PgclPackage.eINSTANCE);
      }
    }.createInjectorAndDoEMFRegistration();
  }

  <T> T service(Class<T> type) {
    return injector.get().getInstance(type);
  }

  /** Runs the task after the delay, and after all that were due before it. */
  Future<?> post(Duration delay, Runnable task) {
    try {
      return executor.schedule(() -> guard(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    } catch (RejectedExecutionException closed) {
      return CompletableFuture.completedFuture(task);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task's faults are reported.
  void execute(Runnable task) {
    post(Duration.ZERO, task);
  }

  private void guard(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
      faults.accept(fault);
    }
  }

  /** The task's answer, or the fallback if it fails or these services are closed. */
  <T> T ask(Supplier<T> task, T fallback) {
    AtomicReference<T> answer = new AtomicReference<>(fallback);
    Runnable work = () -> answer.set(task.get());
    if (Thread.currentThread().equals(thread)) {
      guard(work);
    } else {
      try {
        Uninterruptibles.getUninterruptibly(post(Duration.ZERO, work));
      } catch (CancellationException closed) {
        return fallback;
      } catch (ExecutionException failure) {
        faults.accept(failure);
      }
    }
    return Objects.requireNonNull(answer.get());
  }

  @Override
  public void close() {
    executor.shutdown();
  }
}
