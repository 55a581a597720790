package org.pgcl.dsl.testing;

import java.util.Random;

/**
 * Well-defined programs with few states, rich in cycles, end components, costs and choices of both
 * players. They start from {@link #START}.
 */
public final class RandomPrograms {
  public static final String START = "x=1,y=0,n=0";

  private final Random random;
  private final int size;
  private final boolean hasTicks;

  private RandomPrograms(long seed) {
    this.random = new Random(new Random(seed).nextLong());
    this.size = 3 + random.nextInt(8);
    this.hasTicks = random.nextInt(3) == 0;
  }

  public static String of(long seed) {
    return new RandomPrograms(seed).program();
  }

  private String program() {
    String measure =
        hasTicks
            ? "cost"
            : pick(
                "probability(x = 0)",
                "probability(y = 1)",
                "expected(x + y / 3)",
                "expected([y = 2] * inf + x)");
    return "nat x, y, n;\nmaximize %s;\nwhile (0 < x < %d) { %s; %s }\n"
        .formatted(measure, size, statement(3), statement(random.nextInt(3)));
  }

  private String statement(int depth) {
    if (depth == 0) {
      return (hasTicks && random.nextInt(4) == 0 ? pick("tick(1); ", "tick(y / 3); ") : "")
          + step();
    }
    String left = "{ " + statement(depth - 1) + " }";
    String right = "{ " + statement(random.nextInt(depth)) + " }";
    return switch (random.nextInt(9)) {
      case 0, 1 -> left + " [" + pick("1/2", "1/3", "9/10", "y / 2", "1 / (x + 1)") + "] " + right;
      case 2, 3 -> left + " [] " + right;
      case 4 -> "adversary " + left + " [] " + right;
      case 5 -> pick("", "adversary ") + "if true -> " + left + " [] " + test() + " -> " + right;
      case 6 ->
          "while (y = 1 & x < " + size + ") { { y := 2 } [" + pick("", "1/4") + "] " + left + " }";
      default -> "if (" + test() + ") " + left + " else " + right;
    };
  }

  private String step() {
    return pick(
        "skip",
        "skip",
        "x := x + 1",
        "x := x - 1",
        "x := unif{x - 1, x + 1}",
        "x := (x + 1) : 2/5 + (x - 1) : 3/5",
        "x := 1 + (2 * x) % " + (size - 1),
        "y := (y + 1) % 3",
        "y := unif(0, 2)",
        "n := (n + x) % 2");
  }

  private String test() {
    return pick("y = 0", "y < 2", "x % 2 = 0", "x > y + 1", "x = " + (1 + random.nextInt(size)));
  }

  private String pick(String... texts) {
    return texts[random.nextInt(texts.length)];
  }
}
