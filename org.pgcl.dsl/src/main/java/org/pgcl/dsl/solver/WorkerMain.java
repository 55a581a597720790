package org.pgcl.dsl.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.z3.Global;
import com.microsoft.z3.Version;
import com.microsoft.z3.Z3Exception;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The solver's own process. It ends as soon as its input does, so it never outlives its parent. */
public final class WorkerMain {
  private static final File SCRATCH = new File(System.getProperty("java.io.tmpdir"));

  private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
  private Z3Engine engine = new Z3Engine();
  private boolean fresh = true;

  private WorkerMain() {}

  /** Takes the memory cap in megabytes. */
  public static void main(String[] arguments) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end(1)));
    WorkerMain worker;
    try {
      Z3Cache.load(SCRATCH.toPath());
      Global.setParameter("memory_max_size", arguments[0]);
      worker = new WorkerMain();
    } catch (LinkageError | RuntimeException problem) {
      reply(Protocol.FAILED + " " + (problem.getCause() != null ? problem.getCause() : problem));
      return;
    } finally {
      // The libraries are loaded by now, and a worker that is killed could not clean up later.
      ScratchFolder.empty(SCRATCH);
    }
    Thread listener = new Thread(worker::listen);
    listener.setDaemon(true);
    listener.start();
    reply(Protocol.READY + " " + version());
    while (true) {
      worker.serve(worker.requests.take());
    }
  }

  private static String version() {
    return Version.getMajor() + "." + Version.getMinor() + "." + Version.getBuild();
  }

  private static void end(int status) {
    ScratchFolder.remove(SCRATCH);
    Runtime.getRuntime().halt(status);
  }

  private void listen() {
    try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        if (line.equals(Protocol.STOP)) {
          interrupt();
        } else {
          requests.add(line);
        }
      }
    } catch (IOException closed) {
      end(1);
    } finally {
      end(0);
    }
  }

  private void serve(String request) {
    if (request.equals(Protocol.RESET)) {
      renew();
      return;
    }
    fresh = false;
    String[] parts = request.split(" ", 5);
    try {
      Protocol.Method method = Protocol.Method.valueOf(parts[1]);
      reply(engine.check(method, Integer.parseInt(parts[2]), Integer.parseInt(parts[3]), parts[4]));
      if (engine.isWorn()) {
        renew();
      }
    } catch (Z3Exception problem) {
      reply(Protocol.UNKNOWN + " " + problem.getMessage());
      // The failed query may still be asserted, and would make later ones unsatisfiable.
      renew();
    }
  }

  /** Between queries an interrupt stays pending in Z3, so the next reset must not be skipped. */
  private synchronized void interrupt() {
    fresh = false;
    engine.interrupt();
  }

  private synchronized void renew() {
    if (!fresh) {
      engine.close();
      engine = new Z3Engine();
      fresh = true;
    }
  }

  private static void reply(String line) {
    System.out.print("\n" + Protocol.MARK + line.replace('\n', ' ') + "\n");
    System.out.flush();
  }
}
