package org.pgcl.dsl.rules;

import static org.pgcl.dsl.program.Code.NOT_INDUCTIVE;

import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Statement;

/** Φ(I) ≤ I and I ≤ Φ(I), each split by the guard so that a message can say which half fails. */
final class Inductiveness {
  private static final String EXCLUDE =
      ", or, if this state cannot occur, exclude it with `maintains`";

  private Inductiveness() {}

  static List<Check> fromAbove(String rule, LoopContext loop) {
    Quantity invariant = loop.written();
    return List.of(
        loop.requireOnExit(
            Obligation.that(loop.post().atMost(invariant))
                .named(rule, "on exit the invariant is at least the value of what follows")
                .otherwise(
                    NOT_INDUCTIVE, loop.span(), "this invariant can be too low when the loop ends")
                .showing(state -> onExit(loop, state))
                .help(
                    "where the guard is false, make the invariant the value of what follows"
                        + EXCLUDE)),
        loop.requireInside(
            Obligation.that(loop.afterRound().atMost(invariant))
                .named(rule, "a round does not raise the invariant on average")
                .otherwise(NOT_INDUCTIVE, loop.span(), rounds(loop) + " can exceed this invariant")
                .showing(state -> afterRound(loop, state))
                .help("raise the invariant here" + EXCLUDE)));
  }

  static List<Check> fromBelow(String rule, LoopContext loop) {
    Quantity invariant = loop.written();
    return List.of(
        loop.requireOnExit(
            Obligation.that(invariant.atMost(loop.post()))
                .named(rule, "on exit the invariant is at most the value of what follows")
                .otherwise(
                    NOT_INDUCTIVE, loop.span(), "this invariant can be too high when the loop ends")
                .showing(state -> onExit(loop, state))
                .help(
                    "where the guard is false, make the invariant the value of what follows"
                        + EXCLUDE)),
        loop.requireInside(
            Obligation.that(invariant.atMost(loop.afterRound()))
                .named(rule, "a round does not lower the invariant on average")
                .otherwise(
                    NOT_INDUCTIVE, loop.span(), rounds(loop) + " can fall short of this invariant")
                .showing(state -> afterRound(loop, state))
                .help("lower the invariant here" + EXCLUDE)));
  }

  private static int depth(LoopContext loop) {
    Statement.Induction induction = loop.facts().loop().annotations().induction();
    return induction == null ? 1 : induction.depth();
  }

  private static String rounds(LoopContext loop) {
    return depth(loop) == 1 ? "one more round" : depth(loop) + " more rounds";
  }

  private static String onExit(LoopContext loop, Valuation state) {
    return "the invariant is "
        + state.value(loop.written())
        + ", but what follows the loop is worth "
        + state.value(loop.post());
  }

  private static String afterRound(LoopContext loop, Valuation state) {
    String rounds = depth(loop) == 1 ? "one round" : "up to " + depth(loop) + " rounds";
    return "the invariant is "
        + state.value(loop.written())
        + ", but after "
        + rounds
        + " it is "
        + state.value(loop.afterRound())
        + " on average";
  }
}
