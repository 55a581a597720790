package org.pgcl.dsl.machine;

import java.util.List;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;

/** The statement at one place, compiled. A {@link Machine} evaluates its parts. */
public final class Instruction {
  /** What it does. A draw is an assignment with several outcomes. */
  public enum Kind {
    END,
    LOOP,
    CONDITIONAL,
    CHOICE,
    ASSIGNMENT,
    DRAW,
    FLIP,
    TICK
  }

  /** An expression in both of its forms. */
  record Operand(Expr expr, Compiler.Compiled code) {}

  /** The guards, the outcomes, the amount or the reward. */
  final Operand[] operands;

  final Operand[] probabilities;

  /** The probability of each arm, as last evaluated. */
  final long[] chances;

  /** Whether {@link #chances} holds checked values that are the same in every state. */
  boolean hasFixedChances;

  private final Kind kind;
  private final int place;
  private final Statement statement;
  private final int[] next;
  private final int slot;

  Instruction(
      Kind kind,
      int place,
      Statement statement,
      List<Integer> next,
      int slot,
      Operand[] operands,
      Operand[] probabilities) {
    this.kind = kind;
    this.place = place;
    this.statement = statement;
    this.next = next.stream().mapToInt(Integer::intValue).toArray();
    this.slot = slot;
    this.operands = operands;
    this.probabilities = probabilities;
    this.chances = new long[kind == Kind.FLIP ? 2 : probabilities.length];
  }

  public Kind kind() {
    return kind;
  }

  public int place() {
    return place;
  }

  public Statement statement() {
    return statement;
  }

  /** The number of branches or outcomes. */
  public int arms() {
    return kind == Kind.DRAW ? chances.length : next.length;
  }

  /** The place that follows an arm. */
  public int next(int arm) {
    return next[kind == Kind.DRAW ? 0 : arm];
  }

  /** The variable that an assignment or a draw writes. */
  public int slot() {
    return slot;
  }

  public boolean hasFixedChances() {
    return hasFixedChances;
  }
}
