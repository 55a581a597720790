package org.pgcl.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.inference.Guesses;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.Proofs;

/**
 * Inside the loop, {@code steps} stays below {@code most}, {@code stake} grows and {@code share}
 * fades.
 */
class BoundednessTest {
  private static final String HEADER = "nat most, steps, stake; real share (0, 1]; bool lucky;";
  private static final String LOOP =
      """
      while (steps < most) {
        { steps := steps + 1 } [1/2] { stake := 2 * stake; share := share / 2; lucky := not lucky }
      }
      """;
  private static final int AMPLE = 100;

  private static boolean isShownBounded(String term, int effort) {
    ProofContext context = Proofs.context(HEADER + LOOP, new Guesses());
    Statement.Loop statement =
        Statements.all(Statement.Loop.class, context.program().body()).get(0);
    LoopFacts loop = context.knowledge().of(statement);
    return new Boundedness(context, loop, effort)
        .holds(context.meaning().term(Programs.expression(HEADER, term)), loop.inside());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "most ^ most",
        "steps * steps * share",
        "2 ^ steps",
        "share ^ stake",
        "stake % (steps + 1)",
        "1 / 0.5 ^ steps",
        "1 / (stake + 1)",
        "min(stake, most)",
        "[stake < 5] * stake",
        "floor(steps / 2) * max(share, steps)",
        "1 / ite(lucky, steps + 1, 2)"
      })
  void findsABound(String term) {
    assertThat(isShownBounded(term, AMPLE)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stake",
        "-stake",
        "most * stake",
        "2 ^ stake",
        "1 / share",
        "1 / max(0, share)",
        "1 / 0.5 ^ stake",
        "1 / share ^ most",
        "stake % (stake + 1)",
        "[lucky] * stake",
        "[not lucky] * stake",
        "max(stake, most)",
        "floor(stake / 2)"
      })
  void findsNoneWhereThereIsNoneHoweverSoonItMustStop(String term) {
    assertThat(IntStream.of(0, 1, 2, 3, AMPLE)).noneMatch(effort -> isShownBounded(term, effort));
  }
}
