package org.pgcl.dsl.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/** A first line such as {@code // ARGS: --post c --pre "c+1"}, where other tools keep the goal. */
record ArgumentLine(Span span, String arguments) {
  private static final Pattern LINE = Pattern.compile("\\s*+((?://|#)\\h*+ARGS:([^\\r\\n]*+))");

  /** These say how to find a proof, and leave the claim as it is. */
  private static final Set<String> HINTS =
      Set.of("--checker", "--assert-inductive", "--assert-refute", "--k", "--invariant");

  private static final Set<String> BOUND_ENCODINGS = Set.of("encode-k-induction", "encode-bmc");

  /** The line states no goal that pgcl can take. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    private Unusable(String message) {
      super(message);
    }
  }

  static Optional<ArgumentLine> of(String text) {
    Matcher line = LINE.matcher(text);
    return line.lookingAt()
        ? Optional.of(
            new ArgumentLine(new Span(line.start(1), line.group(1).length()), line.group(2)))
        : Optional.empty();
  }

  Finding fault(String message) {
    return Finding.of(Code.SYNTAX, span, "this line gives no goal: " + message)
        .withHelp("write a goal such as `prove expected(c) <= c + 1`, in the file or with --goal");
  }

  /** The goal in pgcl's own words. */
  String goal() throws Unusable {
    Map<String, String> options = options();
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (!isKnown(option.getKey(), option.getValue())) {
        String written = (option.getKey() + " " + option.getValue()).strip();
        throw new Unusable("pgcl has no meaning for `" + written + "`");
      }
    }
    String bound = required(options, "--pre");
    if (!options.containsKey("--ert") && !"ert".equals(options.get("--calculus"))) {
      return "prove expected(" + required(options, "--post") + ") <= " + bound;
    }
    if ("wp".equals(options.get("--calculus"))) {
      throw new Unusable("`--ert` contradicts `--calculus wp`");
    }
    if (!options.getOrDefault("--post", "0").strip().matches("0+(\\.0+)?")) {
      throw new Unusable("a bound on cost takes no `--post` other than 0");
    }
    return "prove cost <= " + bound;
  }

  private static boolean isKnown(String name, String value) {
    return switch (name) {
      case "--pre", "--post" -> true;
      case "--ert" -> value.isEmpty();
      case "--calculus" -> value.equals("wp") || value.equals("ert");
      case "--encoding" -> BOUND_ENCODINGS.contains(value);
      default -> HINTS.contains(name);
    };
  }

  private static String required(Map<String, String> options, String name) throws Unusable {
    String value = options.getOrDefault(name, "");
    if (value.isBlank()) {
      throw new Unusable("it needs `" + name + "` with an expression");
    }
    return value;
  }

  private Map<String, String> options() throws Unusable {
    Map<String, String> options = new LinkedHashMap<>();
    List<String> words = words();
    int next = 0;
    while (next < words.size()) {
      String[] parts = words.get(next++).split("=", 2);
      if (!parts[0].startsWith("--")) {
        throw new Unusable("`" + parts[0] + "` is not an option; put quotes around an expression");
      }
      String value = "";
      if (parts.length == 2) {
        value = parts[1];
      } else if (next < words.size() && !words.get(next).startsWith("--")) {
        value = words.get(next++);
      }
      if (options.put(parts[0], value) != null && !HINTS.contains(parts[0])) {
        throw new Unusable("`" + parts[0] + "` is given twice");
      }
    }
    return options;
  }

  /** Splits as a shell does, but keeps the backslash before a letter, for {@code \infty}. */
  private List<String> words() throws Unusable {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    int next = 0;
    while (next < arguments.length()) {
      char character = arguments.charAt(next++);
      if (quote == 0 && Character.isWhitespace(character)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      boolean escapes =
          character == '\\'
              && quote != '\''
              && next < arguments.length()
              && !Character.isLetter(arguments.charAt(next));
      if (escapes) {
        word.append(arguments.charAt(next++));
      } else if (quote == 0 && (character == '"' || character == '\'')) {
        quote = character;
      } else if (quote != 0 && character == quote) {
        quote = 0;
      } else {
        word.append(character);
      }
    }
    if (quote != 0) {
      throw new Unusable("a quote is not closed");
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }
}
