package org.pgcl.dsl.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.api.Explanation;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.testing.Programs;

/** The differential test is worth something only if wrong answers would fail it. */
class RefereeTest {
  private static final Space SPACE = new Space(List.of(Space.X));
  private static final String HEADER = "nat x [0, 2]; ";
  private static final String BODY = "; if true -> { x := 1 } [] x > 0 -> { x := 0 }";
  private static final String TRUE_CLAIM = HEADER + "minimize expected(x) <= [x = 0]" + BODY;

  private static void judge(String text, Verdict verdict, @Nullable String output) {
    Result result = new Result(verdict, null, output, List.of(), List.of(), Explanation.NONE, 0);
    new Referee(new Specimen(text, SPACE, false, List.of())).judge(result, true);
  }

  private static void assertFoul(
      String kind, String text, Verdict verdict, @Nullable String output) {
    assertThatThrownBy(() -> judge(text, verdict, output))
        .isInstanceOfSatisfying(Referee.Foul.class, foul -> assertThat(foul.kind).isEqualTo(kind));
  }

  private static String strategy(String bound, String first, String second) {
    return HEADER
        + "prove expected(x) <= %s; if %s -> { x := 1 } [] %s -> { x := 0 }"
            .formatted(bound, first, second);
  }

  @Test
  void wrongVerdictsAreFouls() {
    String falseClaim = HEADER + "minimize expected(x) <= 0.999" + BODY;
    assertFoul("verified, but false", falseClaim, Verdict.VERIFIED, null);
    assertFoul("refuted, but not false from the state shown", TRUE_CLAIM, Verdict.REFUTED, null);
    assertFoul("invalid without a fault", TRUE_CLAIM, Verdict.INVALID, null);
  }

  @Test
  void wrongStrategiesAreFouls() {
    judge(TRUE_CLAIM, Verdict.VERIFIED, strategy("1", "x = 0", "x > 0"));
    Map.of(
            "a remaining strategy misses the bound", strategy("1", "x <= 1", "x > 0"),
            "the output's own goal is false", strategy("0", "x = 0", "x > 0"),
            "a guard is weaker than it was", strategy("1", "false", "true"))
        .forEach((kind, output) -> assertFoul(kind, TRUE_CLAIM, Verdict.VERIFIED, output));
    String loose = HEADER + "minimize expected(x) <= 1" + BODY;
    assertFoul("not deterministic", loose, Verdict.VERIFIED, strategy("1", "true", "x > 0"));
  }

  @Test
  void valueIterationConfirmsOnlyTheLeastFixedPoint() {
    Program program =
        Programs.lower(
            HEADER + "prove expected(3) <= 3; while (x > 0) { if (x = 1) { x := unif(0, 2) } }");
    Function<String, Boolean> confirms =
        values ->
            ValueIteration.confirms(
                Stream.of(values.split(" "))
                    .map(value -> Optional.of(ExtendedRational.of(Rational.parse(value))))
                    .toList(),
                program,
                Exact.measureOf(program),
                SPACE);
    assertThat(confirms.apply("3 3/2 0")).isTrue();
    assertThat(confirms.apply("3 3 3")).isFalse();
  }

  @Test
  void shrinkingKeepsTheFaultAndDropsTheRest() {
    Predicate<Specimen> fails = specimen -> specimen.text().contains("adversary");
    Specimen large =
        IntStream.range(0, 100)
            .mapToObj(seed -> RandomClaim.from(Dice.seeded(seed)))
            .filter(fails.and(specimen -> specimen.text().length() > 500))
            .findFirst()
            .orElseThrow();
    assertThat(Shrinker.shrink(large, fails).text()).contains("adversary").hasSizeLessThan(250);
  }
}
