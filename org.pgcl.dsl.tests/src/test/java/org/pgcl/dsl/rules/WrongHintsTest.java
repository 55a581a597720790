package org.pgcl.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.Proofs;

/**
 * The rules must not trust their hints. The real guesses are too tame to show that, so here the
 * hint is given: a right one that passes, and wrong ones that each break one premise.
 */
class WrongHintsTest {
  private static final String HEADER = "nat stake, trap; bool playing;";
  private static final String DOUBLING =
      "while (playing) { { playing := false } [1/2] { stake := 2 * stake } }";

  private record Only(Term hint, List<Term> variants) implements Hints {
    @Override
    public Optional<Term> ranking(LoopFacts loop, UpperEstimate estimate) {
      return Optional.empty();
    }

    @Override
    public List<Term> variants(LoopFacts loop) {
      return variants;
    }

    @Override
    public Iterable<Term> remainderBounds(LoopFacts loop, Quantity value, UpperEstimate estimate) {
      return List.of(hint, Term.ZERO);
    }

    @Override
    public Iterable<Quantity> superinvariants(
        LoopFacts loop, Quantity post, UpperEstimate estimate) {
      return List.of(Quantity.of(hint));
    }
  }

  private static Term term(String text) {
    return new Meaning().term(Programs.expression(HEADER, text));
  }

  private static ProofContext context(String text, String hint, Term... variants) {
    ProofContext context = Proofs.context(HEADER + text, new Only(term(hint), List.of(variants)));
    assertThat(context.knowledge().checks()).allMatch(Check::isProved);
    return context;
  }

  private static boolean proves(String text, String hint) {
    ProofContext context = context(text, hint);
    return BoundProof.of(context, (Goal.Bound) context.program().goal()).holds();
  }

  private static Quantity estimate(
      BiFunction<ProofContext, Semantics, UpperEstimate> kind, String post, String hint) {
    ProofContext context = context(DOUBLING, hint);
    return kind.apply(context, Semantics.greatest(context.writtenGuards()))
        .before(context.program().body(), Quantity.of(term(post)));
  }

  @Test
  void aSuperinvariantMustHoldOnExitAndNotBeNegative() {
    String post = "[not playing]";
    assertThat(estimate(UpperEstimate::ofValue, post, "1")).isEqualTo(Quantity.of(Term.ONE));
    assertThat(List.of("0", "1 + [playing] * -stake"))
        .allMatch(hint -> estimate(UpperEstimate::ofValue, post, hint).equals(Quantity.INFINITY));
  }

  @Test
  void theEarlierValueOfAFractionIsNotTakenForAWholeNumber() {
    ProofContext context = context(DOUBLING, "0");
    Statement.Loop loop = Statements.all(Statement.Loop.class, context.program().body()).get(0);
    UpperEstimate estimate =
        UpperEstimate.ofValue(context, Semantics.greatest(context.writtenGuards()));
    assertThat(
            estimate.overRound(context.knowledge().of(loop), term("stake / 2"), Arithmetic::floor))
        .isEqualTo(Quantity.of(term("floor(stake / 2)")));
  }

  @Test
  void aRuntimeMustPayForEachRound() {
    assertThat(estimate(UpperEstimate::ofRuntime, "0", "2 * [playing]").infinite().isFalse())
        .isTrue();
    assertThat(estimate(UpperEstimate::ofRuntime, "0", "[playing]")).isEqualTo(Quantity.INFINITY);
  }

  @Test
  void theSumOfTheRemaindersMustNotBeNegative() {
    String claim = "prove expected(1) >= 1; while (playing) invariant 1 ";
    assertThat(proves(claim + "{ playing := false }", "1")).isTrue();
    assertThat(proves(claim + "{ stake := stake + 1 }", "-stake")).isFalse();
  }

  @Test
  void aTrapDoesNotPayOffTheRemainders() {
    String text =
        """
        requires trap = 0; prove expected(0) >= stake;
        while (true) invariant stake maintains trap = 0 {
          { stake := 2 * stake } [1/2] { trap := 1; while (true) invariant 0 { skip } }
        }
        """;
    assertThat(proves(text, "ite(trap = 0, stake, -2 * stake)")).isFalse();
  }

  @Test
  void aGuessedVariantDoesNotBoundTheRoundsAsARankingWould() {
    String doubling =
        "while (playing) ranking 2 { { playing := false } [1/2] { stake := 2 * stake } };";
    String waiting = "trap := 1; while (trap = 1) { { trap := 0 } [1 / (stake + 1)] { skip } }";
    assertThat(endsInFiniteTime(waiting)).isTrue();
    assertThat(endsInFiniteTime(doubling + waiting)).isFalse();
  }

  private static boolean endsInFiniteTime(String body) {
    ProofContext context = context("prove terminates positively;" + body, "0", Term.ONE);
    return TerminationProof.of(context, (Goal.Termination) context.program().goal()).holds();
  }

  @Test
  void aLoopEndsOnlyIfThoseInsideItDo() {
    ProofContext context =
        context("while (stake > 0) ranking stake { while (playing) {}; stake := stake - 1 }", "0");
    Statement.Loop outer = Statements.all(Statement.Loop.class, context.program().body()).get(0);
    Termination termination = new Termination(context, context.writtenGuards());
    assertThat(Check.allProved(termination.ofRounds(outer))).isTrue();
    assertThat(Check.allProved(termination.almostSurely(outer))).isFalse();
    assertThat(Check.allProved(termination.inFinitelyManyRounds(outer))).isFalse();
  }
}
