package org.pgcl.dsl.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Interrupted;

/**
 * The handle on one worker process. Z3 ignores its own timeout on some input and can crash, so this
 * enforces deadlines by killing; a dead worker stays dead and its owner starts another.
 */
final class Worker implements AutoCloseable {
  private static final int START_MILLIS = 60_000;
  private static final int GRACE_MILLIS = 400;
  private static final String NEEDS_FOLDER =
      "could not start; it needs a temporary folder that it can write to and run from";

  /** The worker cannot answer. The message completes "the solver ...". */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }
  }

  private final Path scratch;
  private final Process process;
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private @Nullable String version;

  /** Returns at once; Z3 loads in the background. */
  Worker(int megabytes) throws Failure {
    try {
      scratch = ScratchFolder.create();
    } catch (IOException problem) {
      throw new Failure(NEEDS_FOLDER + " (" + problem + ")");
    }
    try {
      process = WorkerLauncher.start(scratch, megabytes);
    } catch (IOException problem) {
      ScratchFolder.remove(scratch.toFile());
      throw new Failure("could not start (" + problem + ")");
    }
    Thread reader = new Thread(this::readReplies, "pgcl solver replies");
    reader.setDaemon(true);
    reader.start();
  }

  private void readReplies() {
    try (BufferedReader output =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Protocol.MARK)) {
          replies.add(line.substring(Protocol.MARK.length()));
        }
      }
      replies.add(Protocol.FAILED);
    } catch (IOException closed) {
      replies.add(Protocol.FAILED);
    } finally {
      ScratchFolder.remove(scratch.toFile());
    }
  }

  /** Z3's version, once it is loaded. */
  String version() throws Failure {
    if (version == null) {
      try {
        String greeting = replies.poll(START_MILLIS, MILLISECONDS);
        if (greeting == null || !greeting.startsWith(Protocol.READY)) {
          String cause = greeting == null ? "" : greeting.substring(Protocol.FAILED.length());
          throw fail(NEEDS_FOLDER + (cause.isBlank() ? "" : " (" + cause.strip() + ")"));
        }
        version = greeting.substring(Protocol.READY.length()).strip();
      } catch (InterruptedException interrupted) {
        throw unwind();
      }
    }
    return version;
  }

  /** The reply to a query; {@code steps} is 0 for no bound on Z3's own count of work. */
  String check(Protocol.Method method, int millis, int steps, String script) throws Failure {
    version();
    send(Protocol.CHECK + " " + method + " " + millis + " " + steps + " " + script);
    try {
      String reply = replies.poll((long) millis + GRACE_MILLIS, MILLISECONDS);
      if (reply == null || reply.startsWith(Protocol.FAILED)) {
        throw fail(reply == null ? Reply.OUT_OF_TIME : "crashed, or ran out of memory");
      }
      return reply;
    } catch (InterruptedException interrupted) {
      abandonQuery();
      throw unwind();
    }
  }

  /** Stops the running query, so that its reply is not taken for the next one's. */
  private void abandonQuery() throws Failure {
    send(Protocol.STOP);
    try {
      String reply = replies.poll(GRACE_MILLIS, MILLISECONDS);
      if (reply == null || reply.startsWith(Protocol.FAILED)) {
        close();
      }
    } catch (InterruptedException again) {
      close();
    } finally {
      Thread.currentThread().interrupt();
    }
  }

  /** Makes the worker forget all earlier queries. */
  void reset() throws Failure {
    send(Protocol.RESET);
  }

  private void send(String line) throws Failure {
    try {
      OutputStream input = process.getOutputStream();
      input.write((line.replace('\n', ' ') + "\n").getBytes(UTF_8));
      input.flush();
    } catch (IOException closed) {
      throw fail("crashed");
    }
  }

  private Failure fail(String reason) {
    close();
    return new Failure(reason);
  }

  private static Interrupted unwind() {
    Thread.currentThread().interrupt();
    return new Interrupted();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @Override
  public void close() {
    process.destroyForcibly();
    process.onExit().join();
    ScratchFolder.remove(scratch.toFile());
  }
}
