package org.pgcl.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.testing.Programs;

class InferenceTest {
  private static final Analyzer ANALYZER = new Analyzer();
  private static final String RETRY =
      "while (n > 0) { { tick(3); n := n - 1 } [] { tick(1); { n := n - 1 } [1/2] { skip } } }";

  private final List<String> steps = new ArrayList<>();

  @AfterAll
  static void stop() {
    ANALYZER.close();
  }

  private Analysis analyze(String text) {
    return ANALYZER.analyze(
        Programs.lower(text),
        new Request(Set.of(), Duration.ofMinutes(5), () -> false, steps::add));
  }

  @Test
  void withNoThresholdTheExactBoundIsOptimal() {
    Analysis analysis = analyze("nat n; minimize cost; " + RETRY);
    assertThat(analysis.bound()).isEqualTo("2 * n");
    assertThat(analysis.optimal()).isTrue();
    assertThat(steps).isNotEmpty();
  }

  @Test
  void aLooseInvariantIsNotCalledOptimal() {
    Analysis analysis =
        analyze("nat n; minimize cost; " + RETRY.replace("(n > 0)", "(n > 0) invariant 3 * n"));
    assertThat(analysis.bound()).isEqualTo("3 * n");
    assertThat(analysis.optimal()).isFalse();
  }

  @Test
  void withNoExactFormTheBoundIsSharpenedButNotCalledOptimal() {
    Analysis analysis =
        analyze(
            "nat n; minimize cost; requires n = 100; while (n > 0) { tick(1); n := unif{n - 1, n - 9} }");
    assertThat(analysis.verdict()).isEqualTo(Verdict.VERIFIED);
    assertThat(
            analyze("nat n; requires n = 100; prove expected(" + analysis.bound() + ") <= 22; skip")
                .verdict())
        .isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void onlyTheFactsThatTheProofNeedsAreWrittenIn() {
    Analysis analysis =
        analyze(
            "param nat n; nat i, j; prove terminates; i := 0; j := 0;"
                + " while (i != n) { i := i + 1; if (j < 5) { j := j + 1 } }");
    assertThat(analysis.inferred())
        .extracting(InferredAnnotation::keyword, InferredAnnotation::expression)
        .containsExactly(tuple("maintains", "i <= n"), tuple("ranking", "n - i"));
  }

  @Test
  void aFailedSearchSaysWhatItTriedOnTheLoop() {
    // The value is 2 ^ n, which no template has.
    Analysis analysis =
        analyze("nat n, x; minimize expected(x); x := 1; while (n > 0) { x := 2 * x; n := n - 1 }");
    assertThat(analysis.verdict()).isEqualTo(Verdict.UNPROVED);
    assertThat(analysis.findings())
        .anySatisfy(
            finding -> {
              assertThat(finding.code()).isEqualTo(Code.MISSING_INVARIANT);
              assertThat(finding.detail()).contains("linear invariants", "k-induction");
            });
  }
}
