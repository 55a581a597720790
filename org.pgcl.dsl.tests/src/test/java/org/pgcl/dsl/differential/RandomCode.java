package org.pgcl.dsl.differential;

import java.util.ArrayList;
import java.util.List;

/** Well-typed statements that stay within a space. A few of them are ill defined in some state. */
final class RandomCode {
  /** Stands where a loop's annotations go. */
  static final String HOLE = "/* annotations */";

  private static final int MOST_LOOPS = 3;

  private final Dice dice;
  private final Space space;
  private int loops;

  RandomCode(Dice dice, Space space) {
    this.dice = dice;
    this.space = space;
  }

  String program() {
    return switch (dice.below(8)) {
      case 0 -> sequence(2);
      case 1 -> loop(1) + ";\n" + loop(1);
      case 2 -> statement(1) + ";\n" + loop(2) + ";\n" + statement(1);
      default -> loop(2);
    };
  }

  private String loop(int depth) {
    loops++;
    String guard = dice.pick("x > 0", "x < 2", "x != 1", "", "", "");
    guard = guard.isEmpty() ? condition(1) : guard;
    String progress =
        dice.pick("", "", ";\n{ x := unif(0, 2) } [1/2] { skip }", ";\nx := (x + 1) % 3");
    return "while (%s) %s {\n%s%s\n}".formatted(guard, HOLE, sequence(depth), progress);
  }

  private String sequence(int depth) {
    return statement(depth) + (dice.oneIn(3) ? ";\n" + statement(depth - 1) : "");
  }

  private String block(int depth) {
    return "{ " + sequence(depth - 1) + " }";
  }

  private String statement(int depth) {
    return switch (dice.below(depth > 0 ? 14 : 6)) {
      case 0 -> "skip";
      case 1 -> "tick(" + dice.pick("1", "x", "1/2", "[x = 1]", "2 ^ x") + ")";
      case 2, 3, 4, 5 -> dice.oneIn(50) ? risky() : assignment();
      case 6, 7 -> block(depth) + " [" + probability() + "] " + block(depth);
      case 8 -> "if (" + condition(1) + ") " + block(depth) + " else " + block(depth);
      case 9, 10 -> owner() + block(depth) + " [] " + block(depth);
      case 11, 12 -> owner() + guardedChoice(depth);
      default -> loops < MOST_LOOPS ? loop(depth - 1) : assignment();
    };
  }

  private String owner() {
    return dice.pick("", "", "adversary ");
  }

  private String guardedChoice(int depth) {
    String first = condition(1);
    String second = dice.pick("true", "not (" + first + ")", "not (" + first + ") || x = 1");
    String choice = "if %s -> %s [] %s -> %s".formatted(first, block(depth), second, block(depth));
    return choice + (dice.oneIn(3) ? " [] " + condition(0) + " -> " + block(depth) : "");
  }

  private String risky() {
    return switch (dice.below(6)) {
      case 0 -> "tick(1 / (" + integer(1) + "))";
      case 1 -> "tick(" + integer(1) + " + -1)";
      case 2 -> "{ skip } [(" + integer(1) + ") / 2] { x := 0 }";
      case 3 -> "x := 0 : 1/2 + 1 : (x / 2)";
      case 4 -> "x := (1 % (" + integer(1) + ")) % 3";
      default -> "if " + condition(0) + " -> { skip } [] " + condition(0) + " -> { x := 0 }";
    };
  }

  private String assignment() {
    Space.Axis axis = dice.pick(space.axes());
    if (axis.equals(Space.B)) {
      return "b := " + dice.pick("false", "true", "not b", condition(0));
    } else if (axis.equals(Space.Z)) {
      return "z := " + dice.pick("0", "-z", "unif(-1, 1)", "(" + integer(1) + ") % 3 + -1");
    } else if (axis.equals(Space.R)) {
      return "r := " + dice.pick("0", "1 - r", "x / 2", "unif{0.5, 1}", "ceil(r) / 2");
    }
    return "x := "
        + switch (dice.below(4)) {
          case 0, 1 -> valueOfX();
          case 2 -> dice.pick("unif(0, 2)", "unif(0, 1)", "unif{x, " + valueOfX() + "}");
          default -> {
            String chance = probability();
            yield "(%s) : (%s) + (%s) : (1 - (%s))"
                .formatted(valueOfX(), chance, valueOfX(), chance);
          }
        };
  }

  private String valueOfX() {
    return switch (dice.below(6)) {
      case 0, 1 -> dice.pick("0", "1", "2");
      case 2 -> "max(x - 1, 0)";
      case 3 -> "min(x + 1, 2)";
      case 4 -> "(" + integer(1) + ") % " + dice.pick("3", "2", "(-3)");
      default -> "min(2, max(0, " + integer(2) + "))";
    };
  }

  private String probability() {
    List<String> options = new ArrayList<>(List.of("1/2", "1/2", "1/3", "0.75", "0", "1"));
    options.addAll(List.of("min(x, 2) / 2", "1 / (x + 1)"));
    addIfThere(options, Space.P, "p", "p", "p / 2", "1 - p");
    addIfThere(options, Space.R, "r", "r / 2");
    addIfThere(options, Space.N, "1 / N", "0.5 ^ N");
    return dice.pick(options);
  }

  String condition(int depth) {
    return switch (dice.below(depth > 0 ? 7 : 4)) {
      case 0 -> "x " + relation() + " " + dice.pick("1", "0", "2");
      case 1 -> space.has(Space.B) ? dice.pick("b", "not b") : "x " + relation() + " 1";
      case 2, 3 -> leaf() + " " + relation() + " " + (depth > 0 ? integer(1) : leaf());
      case 4 -> condition(0) + " & " + condition(0);
      case 5 -> "(" + condition(0) + " || " + condition(0) + ")";
      default -> "0 " + dice.pick("<", "<=") + " " + integer(1) + " < 2";
    };
  }

  private String relation() {
    return dice.pick("=", "!=", "<", "<=", ">", ">=");
  }

  private String integer(int depth) {
    if (depth == 0) {
      return leaf();
    }
    String operand = integer(depth - 1);
    return switch (dice.below(12)) {
      case 0, 1 -> operand;
      case 2 -> operand + " + " + leaf();
      case 3, 4 -> operand + " - " + leaf();
      case 5 -> "(" + operand + ") * " + leaf();
      case 6 ->
          "%s((%s) / %s)".formatted(dice.pick("floor", "ceil"), operand, dice.pick("2", "-2"));
      case 7 -> "%s(%s, %s)".formatted(dice.pick("min", "max"), operand, leaf());
      case 8 -> "abs(" + operand + " + -1)";
      case 9 -> "(" + operand + ") % 2";
      case 10 -> "(" + operand + ") ^ " + dice.pick("2", "x");
      default -> "ite(%s, %s, %s)".formatted(condition(0), operand, leaf());
    };
  }

  private String leaf() {
    List<String> options = new ArrayList<>(List.of("x", "1", "x", "2"));
    addIfThere(options, Space.B, "[b]");
    addIfThere(options, Space.Z, "z", "z");
    addIfThere(options, Space.N, "N", "N");
    addIfThere(options, Space.R, "floor(r)", "ceil(r)");
    return dice.pick(options);
  }

  /** A quantity that is never negative, and may be infinite. */
  String quantity() {
    return switch (dice.below(6)) {
      case 0, 1 -> "x";
      case 2 -> "abs(" + integer(2) + ")";
      case 3 -> "1 + [" + condition(0) + "] * " + dice.pick("2", "x", "inf");
      case 4 -> "[" + condition(0) + "] * " + dice.pick("1/3", "inf");
      default -> "(" + probability() + ") + x";
    };
  }

  private void addIfThere(List<String> options, Space.Axis axis, String... more) {
    if (space.has(axis)) {
      options.addAll(List.of(more));
    }
  }
}
