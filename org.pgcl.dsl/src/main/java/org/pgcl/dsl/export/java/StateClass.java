package org.pgcl.dsl.export.java;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;

/** Writes the class through which a caller hands the variables' values to a controller. */
final class StateClass {
  private StateClass() {}

  static String write(List<Variable> variables, Map<Variable, String> names) {
    StringBuilder text = new StringBuilder();
    text.append("  /** The variables' values at a choice. Set at least those that it reads. */\n")
        .append("  public static final class State {\n");
    for (Variable variable : variables) {
      String type = variable.sort() == Sort.BOOL ? "Boolean" : "Rational";
      text.append("    private " + type + " " + names.get(variable) + ";\n");
    }
    for (Variable variable : variables) {
      String name = Objects.requireNonNull(names.get(variable));
      text.append(setters(variable.sort()).formatted(name).indent(4).replaceAll("(?m)^ +$", ""))
          .append("\n    " + JavaExpressions.type(variable.sort()) + " " + name + "() {\n")
          .append("      return given(this." + name + ", \"" + name + "\");\n    }\n");
    }
    return text.append("  }\n").toString();
  }

  private static String setters(Sort sort) {
    String fromLong =
        """

        public State %1$s(long value) {
          return %1$s(BigInteger.valueOf(value));
        }
        """;
    String natural =
        """
          if (value.signum() < 0) {
            throw new IllegalArgumentException("%1$s is a nat, and cannot be " + value);
          }
        """;
    String converted = "Rational.of(value)";
    return switch (sort) {
      case BOOL -> setter("boolean", "", "value");
      case NAT -> fromLong + setter("BigInteger", natural, converted);
      case INT -> fromLong + setter("BigInteger", "", converted);
      case REAL ->
          setter("long", "", "num(value)")
              + setter("BigDecimal", "", converted)
              + setter("Rational", "", "value");
    };
  }

  private static String setter(String type, String check, String value) {
    return "\npublic State %1$s("
        + (type + " value) {\n" + check)
        + ("  this.%1$s = " + value + ";\n  return this;\n}\n");
  }
}
