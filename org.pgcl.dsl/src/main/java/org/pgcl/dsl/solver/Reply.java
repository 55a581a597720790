package org.pgcl.dsl.solver;

import com.google.common.base.Splitter;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Variable;

/**
 * What Z3 said of one script. A model is only a suggestion until exact evaluation confirms it.
 *
 * @param irrational the variables whose values in {@code model} are approximations
 */
record Reply(
    Status status, Map<Variable, Rational> model, Set<Variable> irrational, String reason) {
  static final String OUT_OF_TIME = "ran out of time";

  enum Status {
    UNSATISFIABLE,
    SATISFIABLE,
    UNKNOWN
  }

  static Reply unknown(String reason) {
    return new Reply(Status.UNKNOWN, Map.of(), Set.of(), reason);
  }

  static Reply parse(String line, SmtScript script) {
    if (line.equals(Protocol.UNSAT)) {
      return new Reply(Status.UNSATISFIABLE, Map.of(), Set.of(), "");
    }
    if (!line.startsWith(Protocol.SAT)) {
      return unknown(inPlainWords(line));
    }
    Map<Variable, Rational> model = new TreeMap<>();
    Set<Variable> irrational = new TreeSet<>();
    Map<String, String> values =
        Splitter.on(' ')
            .omitEmptyStrings()
            .withKeyValueSeparator('=')
            .split(line.substring(Protocol.SAT.length()));
    script
        .variables()
        .forEach(
            (name, variable) -> {
              String value = values.getOrDefault(name, "0");
              if (value.startsWith(Protocol.APPROXIMATE)) {
                irrational.add(variable);
              }
              model.put(variable, Rational.parse(value.replace(Protocol.APPROXIMATE, "")));
            });
    return new Reply(Status.SATISFIABLE, model, irrational, "");
  }

  /** Z3 documents no reasons; these words are from its sources. They only steer the next try. */
  private static String inPlainWords(String reason) {
    if (reason.contains("memory") || reason.contains("memout")) {
      return "ran out of memory";
    }
    return Stream.of("timeout", "cancel", "limit").anyMatch(reason::contains)
        ? OUT_OF_TIME
        : "gave up";
  }
}
