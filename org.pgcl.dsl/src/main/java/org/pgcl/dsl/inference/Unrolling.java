package org.pgcl.dsl.inference;

import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Statement;

/** T* with each loop unrolled as far as its size allows, and a constant for the runs that go on. */
final class Unrolling {
  private static final int NODES_PER_ROUND = 100;
  private static final int LOOPS_IN_FULL = 8;

  private final Meaning meaning;
  private final Transformer transformer;
  private final int rounds;
  private final Quantity rest;
  private int stepsLeft;

  Unrolling(Meaning meaning, Semantics semantics, int rounds, Quantity rest) {
    this.meaning = meaning;
    this.rounds = rounds;
    this.rest = rest;
    this.stepsLeft = rounds * LOOPS_IN_FULL;
    this.transformer = new Transformer(meaning, semantics, this::beforeLoop);
  }

  Quantity apply(Statement statement, Quantity post) {
    return transformer.apply(statement, post);
  }

  private Quantity beforeLoop(Statement.Loop loop, Quantity post) {
    Quantity value = Quantity.ite(meaning.formula(loop.guard()), rest, post);
    for (int round = 0; round < rounds && stepsLeft-- > 0 && isSmall(value); round++) {
      value = transformer.unfold(loop, value, post);
    }
    return value;
  }

  private boolean isSmall(Quantity value) {
    return value.finite().descendants().size() + value.infinite().descendants().size()
        < NODES_PER_ROUND * rounds;
  }
}
