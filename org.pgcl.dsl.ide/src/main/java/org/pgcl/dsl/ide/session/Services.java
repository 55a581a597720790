package org.pgcl.dsl.ide.session;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Analyzer;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.generator.Engine;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.EditorServices;
import org.pgcl.dsl.ide.api.ProofRunner;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.program.Program;

/** Owns the threads and the solver that all documents share. */
public final class Services implements EditorServices {
  private static final int IDLE_SECONDS = 10;

  private final Set<Document> documents = ConcurrentHashMap.newKeySet();
  private final ExecutorService background =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> Threads.create("pgcl proof", task));
  private final ModelThread modelThread;
  private final Proving proving;
  private @Nullable Analyzer analyzer;
  private boolean isClosed;

  /** Logs what goes wrong inside. */
  public Services() {
    this(UnaryOperator.identity(), Services::log);
  }

  /**
   * Services whose work can be watched.
   *
   * @param decoration wraps the engine
   * @param faults hears of each exception that a feature or a listener throws
   */
  public Services(UnaryOperator<Engine> decoration, Consumer<Throwable> faults) {
    this.modelThread = new ModelThread(faults);
    this.proving = new Proving(decoration.apply(this::analyze), faults);
  }

  private static void log(Throwable fault) {
    System.getLogger("org.pgcl").log(System.Logger.Level.ERROR, "a fault in pgcl", fault);
  }

  @Override
  public Document open(
      String fileName,
      String text,
      Settings settings,
      ProofRunner runner,
      Consumer<Snapshot> listener) {
    Revision first = new Revision(fileName, 1, text, modelThread);
    LiveDocument document = new LiveDocument(this, first, settings, runner, listener);
    synchronized (this) {
      startSolver();
      documents.add(document);
    }
    document.start();
    return document;
  }

  @Override
  public ProofRunner backgroundRunner() {
    return task -> background.execute(() -> task.run(() -> false));
  }

  @Override
  public Snapshot prove(
      String fileName, String text, Settings settings, BooleanSupplier cancelled) {
    startSolver();
    Revision revision = new Revision(fileName, 1, text, modelThread);
    Outcome outcome =
        revision
            .program()
            .map(
                program ->
                    proving.run(
                        revision, program, settings.timeout(), cancelled, early -> {}, step -> {}))
            .orElse(null);
    return new RevisionSnapshot(revision, outcome, null, settings);
  }

  /** The solver then loads while Xtext does. */
  private synchronized void startSolver() {
    if (isClosed) {
      throw new IllegalStateException("these editor services are closed");
    }
    if (analyzer == null) {
      analyzer = new Analyzer();
    }
  }

  private Analysis analyze(Program program, Request request) {
    Analyzer started;
    synchronized (this) {
      started = Objects.requireNonNull(analyzer);
    }
    return started.analyze(program, request);
  }

  ModelThread modelThread() {
    return modelThread;
  }

  Proving proving() {
    return proving;
  }

  Executor background() {
    return background;
  }

  void forget(Document document) {
    documents.remove(document);
  }

  @Override
  public void close() {
    Analyzer started;
    synchronized (this) {
      isClosed = true;
      started = analyzer;
    }
    documents.forEach(Document::close);
    modelThread.close();
    background.shutdown();
    if (started != null) {
      started.close();
    }
  }
}
