package org.pgcl.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.pgcl.dsl.ide.api.EditorServices;

/** Serves one client on a pair of streams. */
public final class StdioServer {
  private StdioServer() {}

  /**
   * Returns when the client says {@code exit}, closes its stream or dies, with no solver left.
   *
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, and else 1
   */
  public static int serve(InputStream in, OutputStream out, String version) {
    try (QueuedOutput queued = new QueuedOutput(out);
        EditorServices services = EditorServices.create();
        Client client = new Client()) {
      Server server = new Server(services, client, version);
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(
              server, in, queued, Executors.newSingleThreadExecutor(daemon("pgcl input")), null);
      client.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      daemon("pgcl end of input").newThread(() -> exitAfter(listening, server)).start();
      return server.exitStatus().join();
    }
  }

  private static void exitAfter(Future<Void> listening, Server server) {
    try {
      listening.get();
    } catch (ExecutionException failure) {
      System.getLogger("org.pgcl").log(System.Logger.Level.ERROR, "cannot read on", failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      server.exit();
    }
  }

  static ThreadFactory daemon(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Lets the executor finish what it has, unless a client that does not read holds it up. */
  static void drain(ExecutorService executor) {
    executor.shutdown();
    try {
      executor.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
