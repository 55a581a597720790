package org.pgcl.dsl.ide.api;

import java.util.concurrent.CompletableFuture;

/** The text in one editor, checked and proved as it changes. Thread-safe; no method takes long. */
public interface Document extends AutoCloseable {
  /** Starts a new version and cancels the proof of the last, unless the text is the same. */
  void setText(String text);

  /** Proves the current text without delay, unless that is done or under way. Call it on saving. */
  void prove();

  /** A new timeout repeats the proof. */
  void configure(Settings settings);

  /** All that is known of the current text at this moment. */
  Snapshot snapshot();

  /**
   * The snapshot of the current text once nothing more is on its way. If an edit or {@link #close}
   * comes first, it is the last snapshot of the replaced text, and not {@link #isCurrent}.
   */
  CompletableFuture<Snapshot> settled();

  /** Whether this document is open and still has the snapshot's text. */
  boolean isCurrent(Snapshot snapshot);

  /** Cancels the proof. The listener hears no more. */
  @Override
  void close();
}
