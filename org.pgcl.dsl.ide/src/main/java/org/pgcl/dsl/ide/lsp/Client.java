package org.pgcl.dsl.ide.lsp;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end: what it can do, and one thread that prepares all it is told. */
final class Client implements Executor, AutoCloseable {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(StdioServer.daemon("pgcl answers"));
  private volatile @Nullable LanguageClient remote;
  private volatile Abilities abilities = Abilities.of(null);

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void declare(@Nullable ClientCapabilities capabilities) {
    abilities = Abilities.of(capabilities);
  }

  LanguageClient remote() {
    return Objects.requireNonNull(remote, "the client is not connected");
  }

  Abilities abilities() {
    return abilities;
  }

  void warn(String message) {
    remote().showMessage(new MessageParams(MessageType.Warning, "pgcl: " + message));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The answer is empty.
  void refreshHints() {
    if (abilities.refreshesHints()) {
      remote().refreshInlayHints();
    }
  }

  @Override
  public synchronized void execute(Runnable task) {
    if (!thread.isShutdown()) {
      thread.execute(task);
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      thread.shutdown();
    }
    StdioServer.drain(thread);
  }
}
