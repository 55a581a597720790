package org.pgcl.dsl.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.testing.Programs;

/**
 * Gives random code a goal and annotations. They are made from the exact values, since a claim that
 * is far off tests little.
 */
final class RandomClaim {
  private static final Rational NUDGE = Rational.of(1, 1000);

  private final Dice dice;
  private final Space space;
  private final RandomCode code;
  private boolean needsInference;

  private RandomClaim(Dice dice) {
    this.dice = dice;
    this.space = Space.from(dice);
    this.code = new RandomCode(dice, space);
  }

  static Specimen from(Dice dice) {
    return new RandomClaim(dice).specimen();
  }

  private Specimen specimen() {
    String header = space.header(dice);
    String goal = goal();
    String body = code.program();
    String relation = goal.startsWith("prove") ? dice.pick(" <= ", " >= ") : relationOf(goal);
    boolean isBound = !goal.contains("terminates");
    Program bare = Programs.lower(header + goal + (isBound ? relation + "0;" : ";") + body);
    if (isBound && (goal.startsWith("prove") || !dice.oneIn(6))) {
      goal += relation + space.table(threshold(bare));
    }
    int style = dice.below(12);
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, bare.body())) {
      String invariant = isBound ? invariant(bare, loop, style) : "";
      body =
          body.replaceFirst(
              Pattern.quote(RandomCode.HOLE), invariant + facts() + progress(bare, loop));
    }
    return new Specimen(header + goal + ";\n" + body + "\n", space, needsInference, dice.rolls());
  }

  private static String relationOf(String goal) {
    return goal.startsWith("minimize") ? " <= " : " >= ";
  }

  private String goal() {
    if (dice.oneIn(8)) {
      return "prove terminates" + dice.pick("", " positively");
    }
    return dice.pick("prove ", "minimize ", "maximize ", "maximize ", "prove ")
        + switch (dice.below(4)) {
          case 0, 1 -> "expected(" + code.quantity() + ")";
          case 2 -> "probability(" + code.condition(1) + ")";
          default -> "cost";
        };
  }

  /** The true value, or one just beside it, or what a wrong calculus would take for it. */
  private List<ExtendedRational> threshold(Program bare) {
    Measure measure = Exact.measureOf(bare);
    return switch (dice.below(8)) {
      case 0, 1, 2, 3 -> values(bare, measure);
      case 4, 5 -> nudged(values(bare, measure));
      case 6 -> rewardingDivergence(bare, measure);
      default -> values(bare, withAPlayerTurned(measure));
    };
  }

  private String invariant(Program bare, Statement.Loop loop, int style) {
    if (style == 11 || (style == 10 && dice.oneIn(2))) {
      needsInference = true;
      return "";
    }
    Program rest = Exact.fromTheHeadOf(loop, bare);
    Measure measure = Exact.measureOf(bare);
    List<ExtendedRational> values =
        switch (style) {
          case 5, 6 -> nudged(values(rest, measure));
          case 7, 8 -> rewardingDivergence(rest, measure);
          case 9 -> values(rest, withAPlayerTurned(measure));
          default -> values(rest, measure);
        };
    return "\n  invariant " + space.table(values) + (dice.oneIn(6) ? " induction 2" : "");
  }

  private String facts() {
    String facts = space.has(Space.R) ? "\n  maintains r = 0 || r = 0.5 || r = 1" : "";
    return facts
        + switch (dice.below(16)) {
          case 13, 14 -> "\n  maintains x <= 2";
          case 15 -> "\n  maintains " + code.condition(0);
          default -> "";
        };
  }

  private String progress(Program bare, Statement.Loop loop) {
    return switch (dice.below(16)) {
      case 12 -> "\n  variant " + dice.pick("x + 1", "3 - x", "x", "1");
      case 13, 14 -> "\n  ranking " + space.table(rounds(bare, loop));
      case 15 -> "\n  ranking " + space.table(nudged(rounds(bare, loop)));
      default -> "";
    };
  }

  /** A ranking where there is one: the loop's cost with a tick added to each round. */
  private List<ExtendedRational> rounds(Program bare, Statement.Loop loop) {
    Statement tick = new Statement.Tick(Exact.number(Rational.ONE), Span.NONE);
    Statement body = new Statement.Block(List.of(tick, loop.body()), Span.NONE);
    Statement counted =
        new Statement.Loop(loop.guard(), loop.annotations(), body, loop.head(), loop.span());
    Measure cost = new Measure(Exact.number(Rational.ZERO), true, true, true);
    return map(
        values(Exact.withBody(bare, counted), cost),
        value -> value.isInfinite() ? ExtendedRational.ONE : value);
  }

  /** With 1 wherever the program is ill defined. */
  private List<ExtendedRational> values(Program program, Measure measure) {
    return Exact.values(program, measure, space.states()).stream()
        .map(value -> value.orElse(ExtendedRational.ONE))
        .toList();
  }

  private Measure withAPlayerTurned(Measure measure) {
    boolean controller = dice.oneIn(2);
    return new Measure(
        measure.post(),
        measure.countsCost(),
        measure.controllerMaximizes() != controller,
        measure.adversaryMaximizes() == controller);
  }

  /**
   * A fixed point that need not be the least: the value if a run that never ends were worth 4. That
   * is 4 less the value of what the post lacks to 4. For cost, the infinite values are cut off.
   */
  private List<ExtendedRational> rewardingDivergence(Program program, Measure measure) {
    ExtendedRational top = ExtendedRational.of(Rational.of(4));
    Expr four = Exact.number(top.finite());
    Expr lack = Expr.apply(Operator.SUBTRACT, four, Expr.apply(Operator.MIN, measure.post(), four));
    Measure turned =
        new Measure(lack, false, !measure.controllerMaximizes(), !measure.adversaryMaximizes());
    List<ExtendedRational> liberal =
        map(values(program, turned), v -> top.add(ExtendedRational.of(v.finite().negate())));
    if (!measure.countsCost()) {
      return liberal;
    }
    List<ExtendedRational> costs = map(values(program, measure), v -> v.isInfinite() ? top : v);
    return IntStream.range(0, costs.size())
        .mapToObj(i -> costs.get(i).add(liberal.get(i)))
        .toList();
  }

  /** The values with one or all of them a little higher or lower. */
  private List<ExtendedRational> nudged(List<ExtendedRational> values) {
    Rational step = dice.oneIn(2) ? NUDGE : NUDGE.negate();
    UnaryOperator<ExtendedRational> nudge =
        value ->
            ExtendedRational.of(
                value.isInfinite()
                    ? NUDGE.reciprocal()
                    : value.finite().add(step).max(Rational.ZERO));
    if (dice.oneIn(3)) {
      return map(values, nudge);
    }
    List<ExtendedRational> changed = new ArrayList<>(values);
    int index = dice.below(values.size());
    changed.set(index, dice.oneIn(8) ? ExtendedRational.INFINITY : nudge.apply(values.get(index)));
    return changed;
  }

  private static List<ExtendedRational> map(
      List<ExtendedRational> values, UnaryOperator<ExtendedRational> change) {
    return values.stream().map(change).toList();
  }
}
