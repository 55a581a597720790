package org.pgcl.dsl.ide.lsp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Never blocks the writer, so a client that sends much before it reads causes no deadlock. */
final class QueuedOutput extends OutputStream {
  private final OutputStream target;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(StdioServer.daemon("pgcl output"));
  private boolean isBroken;

  QueuedOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public synchronized void write(int single) {
    pending.write(single);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    pending.write(bytes, offset, length);
  }

  @Override
  public synchronized void flush() {
    byte[] message = pending.toByteArray();
    pending.reset();
    if (!writer.isShutdown()) {
      writer.execute(() -> send(message));
    }
  }

  private void send(byte[] message) {
    try {
      if (!isBroken) {
        target.write(message);
        target.flush();
      }
    } catch (IOException clientIsGone) {
      isBroken = true;
    }
  }

  @Override
  public synchronized void close() {
    StdioServer.drain(writer);
  }
}
