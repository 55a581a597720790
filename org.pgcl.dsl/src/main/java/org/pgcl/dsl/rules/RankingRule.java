package org.pgcl.dsl.rules;

import static org.pgcl.dsl.program.Code.NO_TERMINATION;

import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * If R is finite and not negative where the guard g holds, and awp(body, [g]·R) ≤ R − 1 there, then
 * the loop makes at most R rounds on average.
 */
public final class RankingRule {
  private static final String NAME = "ranking";

  private RankingRule() {}

  /** [g]·R: once the loop ends, nothing is left to rank. */
  public static Quantity whileRunning(LoopFacts loop, Quantity ranking) {
    return Quantity.ite(loop.guard(), ranking, Quantity.ZERO);
  }

  public static List<Check> premises(
      UpperEstimate estimate, Prover prover, LoopFacts loop, Quantity ranking, Span span) {
    Check proper =
        prover.discharge(
            loop.inside(),
            Obligation.that(ranking.infinite().not().and(ranking.isNonNegative()))
                .named(NAME, "the ranking is finite and not negative")
                .otherwise(
                    NO_TERMINATION,
                    span,
                    "a ranking must be finite and not negative while the loop runs")
                .showing(state -> "it is " + state.value(ranking))
                .help(Obligation.EXCLUDE_STATE));
    if (!proper.isProved()) {
      return List.of(proper);
    }
    Quantity next = estimate.before(loop.loop().body(), whileRunning(loop, ranking));
    Check falls =
        prover.discharge(
            loop.inside(),
            Obligation.that(next.add(Quantity.of(Term.ONE)).atMost(ranking))
                .named(NAME, "a round lowers the ranking by at least 1 on average")
                .otherwise(NO_TERMINATION, span, "a round may lower this ranking by less than 1")
                .showing(
                    state ->
                        "the ranking is "
                            + state.value(ranking)
                            + (!Statements.all(Statement.Loop.class, loop.loop().body()).isEmpty()
                                ? ", and is not shown to fall across the inner loops"
                                : ", and after one round it is "
                                    + state.value(next)
                                    + " on average"))
                .help(
                    "it must fall whichever branches are taken; if it falls slowly, multiply it"));
    return List.of(proper, falls);
  }
}
