package org.pgcl.dsl.export.java;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.testing.JavaClasses;

/** A controller that was compiled by itself, called through reflection. */
final class CompiledController implements AutoCloseable {
  private final URLClassLoader loader;
  private final Class<?> controller;
  private final Class<?> stateType;
  private final Class<?> rationalType;

  CompiledController(Path folder, String name, String source) throws Exception {
    Path file = folder.resolve(name.substring(name.lastIndexOf('.') + 1) + ".java");
    loader = JavaClasses.compile(folder, Files.writeString(file, source));
    controller = loader.loadClass(name);
    stateType = loader.loadClass(name + "$State");
    rationalType = loader.loadClass(name + "$Rational");
  }

  /** The answer of the method for this choice. Each variable is named as its setter is. */
  int choose(int choice, Map<Variable, Rational> values) throws ReflectiveOperationException {
    Object state = stateType.getConstructor().newInstance();
    for (Map.Entry<Variable, Rational> entry : values.entrySet()) {
      String name = entry.getKey().name();
      Rational value = entry.getValue();
      switch (entry.getKey().sort()) {
        case BOOL -> stateType.getMethod(name, boolean.class).invoke(state, !value.isZero());
        case REAL -> stateType.getMethod(name, rationalType).invoke(state, fraction(value));
        default -> stateType.getMethod(name, BigInteger.class).invoke(state, value.numerator());
      }
    }
    return (int) controller.getMethod("choice" + choice, stateType).invoke(null, state);
  }

  private Object fraction(Rational value) throws ReflectiveOperationException {
    return rationalType
        .getMethod("of", BigInteger.class, BigInteger.class)
        .invoke(null, value.numerator(), value.denominator());
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
