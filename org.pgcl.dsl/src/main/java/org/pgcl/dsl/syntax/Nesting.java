package org.pgcl.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Follows how deeply a run of tokens nests, so that the parser never has to recurse past the limit.
 * Brackets nest, and so do chains of {@code not}, unary {@code -}, {@code ^} and {@code else if}.
 */
final class Nesting {
  static final int LIMIT = 500;

  /** The chains that are open inside one pair of brackets. */
  private static final class Level {
    private final int outerDepth;
    private int denials;
    private int factors;
    private int elseIfs;

    Level(int outerDepth) {
      this.outerDepth = outerDepth;
    }

    int depth() {
      return outerDepth + denials + factors + elseIfs;
    }
  }

  private final Deque<Level> outer = new ArrayDeque<>();
  private Level level = new Level(0);
  private @Nullable Token previous;

  /** Takes the next visible token, and says whether it is within the limit. */
  boolean admits(Token token) {
    boolean afterOperand = previous != null && previous.endsOperand();
    if (token.is("(", "[", "{")) {
      outer.push(level);
      level = new Level(level.depth() + 1);
    } else if (token.is(")", "]", "}")) {
      level = outer.isEmpty() ? level : outer.pop();
    } else if (token.is("^") || (token.is("-") && !afterOperand)) {
      level.factors++;
    } else if (token.is("not")) {
      level.denials++;
    } else if (token.is("-", "+", "*", "/", "%", ":", "=", "!=", "<", "<=", ">", ">=")) {
      level.factors = 0;
    } else if (afterOperand || !token.endsOperand()) {
      level.factors = 0;
      level.denials = 0;
    }
    if (token.is("if")) {
      level.elseIfs = previous != null && previous.is("else") ? level.elseIfs + 1 : 0;
    }
    previous = token;
    return level.depth() <= LIMIT;
  }
}
