package org.pgcl.dsl.ui.tests;

/** Small programs that several tests share. */
final class Programs {
  /** Its goal is on line 2, and its invariant on line 4. */
  static final String GAME =
      """
      nat c, x;
      minimize expected(x) <= x + 1;
      while (c = 1)
        invariant x + [c = 1]
      {
        { c := 0 } [1/2] {
          if true -> { x := x + 1 }
          [] true -> { x := x + 2 }
        }
      }
      """;

  /** The goal still holds, but the invariant is too low. */
  static final String WEAK_GAME = GAME.replace("x + [c = 1]", "x + 0.9 * [c = 1]");

  /** Both branches are optimal where y and z are equal. */
  static final String SMALLER =
      """
      nat x, y, z;
      minimize expected(x) <= min(y, z);
      if true -> { x := y }
      [] true -> { x := z }
      """;

  private Programs() {}
}
