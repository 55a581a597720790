package org.pgcl.dsl.text;

import java.util.Locale;
import java.util.Optional;

/** Guesses which word was meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 100;

  private Spelling() {}

  /** The first of the candidates that are closest to the word, if a slip could explain it. */
  public static Optional<String> nearest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int toBeat = (word.length() + 1) / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < toBeat) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < toBeat) {
          best = candidate;
          toBeat = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours from one to the other. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        int least =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && from.charAt(i - 1) == to.charAt(j - 2)
                && from.charAt(i - 2) == to.charAt(j - 1);
        cost[i][j] = swapped ? Math.min(least, cost[i - 2][j - 2] + 1) : least;
      }
    }
    return cost[from.length()][to.length()];
  }
}
