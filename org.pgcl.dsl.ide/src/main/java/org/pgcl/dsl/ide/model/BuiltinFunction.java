package org.pgcl.dsl.ide.model;

import java.util.List;
import java.util.Optional;

/** How a built-in function is presented. */
public record BuiltinFunction(String name, List<String> parameters, String meaning) {
  public static final List<BuiltinFunction> ALL =
      List.of(
          new BuiltinFunction("ite", List.of("b", "x", "y"), "x where b holds, and y elsewhere"),
          new BuiltinFunction("min", List.of("x", "y"), "the least of two or more numbers"),
          new BuiltinFunction("max", List.of("x", "y"), "the greatest of two or more numbers"),
          new BuiltinFunction("abs", List.of("x"), "x without its sign"),
          new BuiltinFunction("floor", List.of("x"), "x rounded down"),
          new BuiltinFunction("ceil", List.of("x"), "x rounded up"));

  public static Optional<BuiltinFunction> named(String name) {
    return ALL.stream().filter(builtin -> builtin.name.equals(name)).findFirst();
  }

  public String signature() {
    return name + "(" + String.join(", ", parameters) + ")";
  }
}
