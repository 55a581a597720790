package org.pgcl.dsl.generator;

import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.program.Program;

/** Finds analysis.Analyzer at run time. To be deleted once that class can be imported. */
public final class Analyzer implements AutoCloseable {
  private final java.util.concurrent.CompletableFuture<Object> engine =
      new java.util.concurrent.CompletableFuture<>();

  public Analyzer() {
    try {
      engine.complete(
          Class.forName("org.pgcl.dsl.analysis.Analyzer").getConstructor().newInstance());
    } catch (ReflectiveOperationException missing) {
      engine.completeExceptionally(missing);
    }
  }

  public Analysis analyze(Program program, Request request) {
    return (Analysis) call("analyze", program, request);
  }

  public String solverVersion() {
    return (String) call("solverVersion");
  }

  @Override
  public void close() {
    if (!engine.isCompletedExceptionally()) {
      call("close");
    }
  }

  private Object call(String name, Object... arguments) {
    Object target = engine.join();
    Class<?>[] types =
        java.util.Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
    try {
      return target.getClass().getMethod(name, types).invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
