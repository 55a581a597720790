package org.pgcl.dsl.syntax;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words and symbols of the grammar, and their other spellings. */
public final class Vocabulary {
  /** The words that start a line of the header. */
  public static final List<String> HEADER =
      words("bool nat int real param const fun requires minimize maximize prove");

  /** The words that start a statement. */
  public static final List<String> STATEMENT = words("skip tick if while adversary");

  /** The other words that cannot be names. */
  public static final List<String> OTHER_RESERVED = words("else not true false inf unif");

  /** The words that mean something only in a goal or before a loop's body. */
  public static final List<String> CONTEXTUAL =
      words(
          "expected probability cost terminates positively"
              + " invariant maintains ranking variant induction");

  public static final Set<String> SYMBOLS =
      Set.copyOf(words("; , ( ) [ ] { } := -> [] : || & = != < <= > >= + - * / % ^"));

  /** From each other spelling to the grammar's. */
  public static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          entry("→", "->"),
          entry("□", "[]"),
          entry("≤", "<="),
          entry("≥", ">="),
          entry("≠", "!="),
          entry("=\u0338", "!="), // ≠ in a file whose accents are decomposed
          entry("∧", "&"),
          entry("&&", "&"),
          entry("∨", "||"),
          entry("¬", "not"),
          entry("!", "not"),
          entry("·", "*"),
          entry("−", "-"),
          entry("∞", "inf"),
          entry("\\infty", "inf"),
          entry("==", "="));

  private Vocabulary() {}

  public static boolean isReserved(String word) {
    return HEADER.contains(word) || STATEMENT.contains(word) || OTHER_RESERVED.contains(word);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
