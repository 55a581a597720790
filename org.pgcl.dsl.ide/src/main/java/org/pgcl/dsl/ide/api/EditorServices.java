package org.pgcl.dsl.ide.api;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pgcl.dsl.ide.session.Services;

/**
 * Opens documents, which share one pool of solver processes. Thread-safe. The solver starts with
 * the first document; closing ends it, with every document and thread.
 */
public interface EditorServices extends AutoCloseable {
  static EditorServices create() {
    return new Services();
  }

  /**
   * Opens a document and proves it, whenever the settings say to prove later changes.
   *
   * @param fileName without its folder; a strategy's new file is named after it
   * @param runner where proofs run, such as {@link #backgroundRunner()}
   * @param listener hears of each {@link Snapshot.Stage} that the current text reaches, in order,
   *     on a background thread. An edit waits for a call in progress, so that none is ever about an
   *     older text; the listener must not block. If it hands the snapshot on to another thread,
   *     check {@link Document#isCurrent} there.
   */
  Document open(
      String fileName,
      String text,
      Settings settings,
      ProofRunner runner,
      Consumer<Snapshot> listener);

  /** Runs proofs on threads of these services. */
  ProofRunner backgroundRunner();

  /** Proves a text that is in no editor, and waits for {@link Snapshot.Stage#COMPLETE}. */
  Snapshot prove(String fileName, String text, Settings settings, BooleanSupplier cancelled);

  @Override
  void close();
}
