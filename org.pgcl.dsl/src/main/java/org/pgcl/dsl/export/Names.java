package org.pgcl.dsl.export;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pgcl.dsl.logic.Variable;

/** Hands out distinct identifiers of a target language, each close to the name that was wanted. */
public final class Names {
  private final Set<String> taken;
  private final IntPredicate isLetter;

  /** A name starts with a letter or an underscore, and may go on with ASCII digits too. */
  public Names(Collection<String> reserved, IntPredicate isLetter) {
    this.taken = new HashSet<>(reserved);
    this.isLetter = isLetter;
  }

  /** With ASCII letters only. The reserved words are separated by white space. */
  public static Names ascii(String reserved) {
    return new Names(words(reserved), letter -> letter < 128 && Character.isLetter(letter));
  }

  public static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  /** Names for all these variables. One that is fine as it is never loses its name to another. */
  public Map<Variable, String> of(List<Variable> variables) {
    Map<Variable, String> names = new HashMap<>();
    for (Variable variable : variables) {
      if (spell(variable.name()).equals(variable.name()) && taken.add(variable.name())) {
        names.put(variable, variable.name());
      }
    }
    variables.forEach(variable -> names.computeIfAbsent(variable, key -> fresh(key.name())));
    return names;
  }

  public String fresh(String wanted) {
    String stem = spell(wanted);
    String name = stem;
    for (int attempt = 1; !taken.add(name); attempt++) {
      name = stem + "_" + attempt;
    }
    return name;
  }

  private String spell(String wanted) {
    StringBuilder name = new StringBuilder();
    for (int letter : wanted.codePoints().toArray()) {
      boolean isDigit = letter >= '0' && letter <= '9';
      if (isLetter.test(letter) || letter == '_' || isDigit) {
        name.append(isDigit && name.isEmpty() ? "_" : "").appendCodePoint(letter);
      } else {
        name.append(letter == '\'' ? "_prime" : "u" + Integer.toHexString(letter));
      }
    }
    return name.toString();
  }
}
