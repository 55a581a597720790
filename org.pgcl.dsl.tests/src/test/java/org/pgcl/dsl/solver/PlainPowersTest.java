package org.pgcl.dsl.solver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.Proofs;
import org.pgcl.dsl.testing.RandomExpressions;

/** The solver proves the plain form in the place of the claim, so the two must never differ. */
class PlainPowersTest {
  private static final Term BASE = Term.of(RandomExpressions.R);
  private static final Term RESULT = Term.of(RandomExpressions.S);

  private static Expr expression(String text) {
    return Programs.expression(RandomExpressions.HEADER, text);
  }

  private static Formula formula(String text) {
    return new Meaning().formula(expression(text));
  }

  /** Asks whether {@code s} is the power, in the state where it is. */
  private static void assertSameValue(Term power, List<Valuation> states) {
    Formula plain = PlainPowers.in(Comparisons.equal(power, RESULT));
    for (Valuation state : states) {
      var values = state.asMap();
      values.put(RandomExpressions.S, state.value(power));
      assertThat(new Valuation(values).holds(plain)).as("%s", values).isTrue();
    }
  }

  private static List<Valuation> grid() {
    List<Valuation> states = new ArrayList<>();
    for (int z = -7; z <= 7; z++) {
      for (int n = 0; n <= 5; n++) {
        states.add(
            new Valuation(
                Map.of(
                    RandomExpressions.Z, Rational.of(z),
                    RandomExpressions.N, Rational.of(n),
                    RandomExpressions.R, Rational.of(3, 2))));
      }
    }
    return states;
  }

  /** Rising, falling and shifted exponents, around truncations and roundings. */
  static Stream<String> exponents() {
    List<String> inner =
        List.of("z", "-z", "max(0, z)", "max(0, z - n)", "max(0, z, n - 3)", "max(1, z)", "z % 5");
    List<String> outer =
        List.of(
            "#",
            "# + 1",
            "# + -1",
            "-# + 3",
            "# % 3",
            "(2 * #) % 3 + n",
            "(# + 1) % 4 + n",
            "# % n",
            "floor(# / 2)",
            "ceil(# / 2)",
            "ceil(# / 3) + 1",
            "floor((2 * # + 1) / 3)",
            "floor((-# + 4) / 3)",
            "-floor((-# + -1) / 3)",
            "floor(# / 2) + ceil(# / 3)",
            "floor(ceil(# / 2) / 2)",
            "floor(# * r)",
            "n + 2 * [# > 0]",
            "n + -[# > 0]");
    return outer.stream().flatMap(o -> inner.stream().map(i -> o.replace("#", "(" + i + ")")));
  }

  @ParameterizedTest
  @MethodSource("exponents")
  void keepsTheValueOfAPower(String exponent) {
    assertSameValue(Arithmetic.power(BASE, new Meaning().term(expression(exponent))), grid());
  }

  @Test
  void leavesALongProductUnexpanded() {
    Formula claim =
        formula(
            IntStream.range(0, 12)
                .mapToObj(i -> "2 ^ [z > " + i + "]")
                .collect(joining(" * ", "r < ", "")));
    assertThat(PlainPowers.in(claim)).isEqualTo(claim);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r ^ (max(0, z) + 3) = r * r * r * r ^ max(0, z)",
        "(r + s + m + n + z + r * s + m * n + z * r) ^ (n + 12 * [b]) = 1 || n > 0 || b"
      })
  void whatThePlainFormCannotShowIsProvedAsItStands(String claim) {
    assertThat(Proofs.SOLVER.prove(formula(claim), Effort.FULL).isProved()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r ^ ceil((n - 1) / 2) = r ^ floor(n / 2)",
        "r ^ ceil(n / 2) = r ^ (n % 2) * r ^ floor(n / 2)",
        "n > 2 & r ^ ceil(n / 3) = r * r ^ ceil((n - 3) / 3) || n <= 2"
      })
  void provesWhatRoundingImplies(String claim) {
    assertThat(PlainPowers.in(formula(claim)).atoms(Atom.Kind.FLOOR)).hasSizeLessThan(2);
    assertThat(Proofs.SOLVER.prove(formula(claim), Effort.FULL).isProved()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r ^ ceil(n / 2) = r ^ floor(n / 2)",
        "r ^ ceil(n / 3) = r ^ (n % 3) * r ^ floor(n / 3)",
        "r ^ n = r * r ^ (n - 1)",
        "r ^ (max(0, z) + 1) = r ^ (z + 1)",
        "r ^ (-max(0, z) + 4) = r ^ (-z + 4)",
        "r ^ ((n - 1) % 2) = r ^ ((n + 1) % 2)"
      })
  void aFalseClaimGetsACounterexample(String claim) {
    assertThat(Proofs.SOLVER.prove(formula(claim), Effort.FULL))
        .isInstanceOf(Answer.Counterexample.class);
  }
}
