package org.pgcl.dsl.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Variable;

/**
 * A core statement. Each object stands at one place in one program, so tables about statements are
 * keyed by identity.
 */
public sealed interface Statement {
  Span span();

  /** Statements in sequence; {@code skip} is an empty one. */
  record Block(List<Statement> statements, Span span) implements Statement {
    public Block {
      statements = List.copyOf(statements);
    }
  }

  /** A value that an assignment may give, with its probability. */
  record Outcome(Expr value, Expr probability) {}

  /** Any assignment. A plain one has a single outcome, with probability 1. */
  record Assignment(Variable target, List<Outcome> outcomes, Span span) implements Statement {
    public Assignment {
      outcomes = List.copyOf(outcomes);
    }
  }

  /** {@code tick(amount)}. */
  record Tick(Expr amount, Span span) implements Statement {}

  /** {@code left [probability] right}. */
  record Flip(Expr probability, Statement left, Statement right, Span span) implements Statement {}

  /** {@code if (guard) then else otherwise}. */
  record Conditional(Expr guard, Statement then, Statement otherwise, Span span)
      implements Statement {}

  /** Who resolves a choice. */
  enum Owner {
    CONTROLLER,
    ADVERSARY
  }

  /** One arm of a choice. Where the user wrote no guard it is {@code true}. */
  record Branch(Expr guard, Statement body) {}

  /** A guarded choice. */
  record Choice(Owner owner, List<Branch> branches, Span span) implements Statement {
    public Choice {
      branches = List.copyOf(branches);
    }
  }

  /** The annotation {@code induction depth}, with {@code depth >= 1}. */
  record Induction(int depth, Span span) {}

  /** What the user wrote between a loop's guard and its body. */
  record Annotations(
      @Nullable Expr invariant,
      List<Expr> maintains,
      @Nullable Expr ranking,
      @Nullable Expr variant,
      @Nullable Induction induction) {
    public Annotations {
      maintains = List.copyOf(maintains);
    }
  }

  /**
   * A {@code while} loop.
   *
   * @param head from the word {@code while} to the end of the guard
   */
  record Loop(Expr guard, Annotations annotations, Statement body, Span head, Span span)
      implements Statement {}
}
