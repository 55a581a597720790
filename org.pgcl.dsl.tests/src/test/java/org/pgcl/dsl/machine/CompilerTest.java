package org.pgcl.dsl.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.RandomExpressions;

/** Compiled code may say that it does not know, but never differs from the evaluator. */
class CompilerTest {
  private static final ControlFlow FLOW = new ControlFlow(Programs.lower(RandomExpressions.HEADER));
  private static final String FUNCTIONS =
      RandomExpressions.HEADER + "fun f(real a, real c) := a - 2 * c;";

  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3);
  }

  @Provide
  Arbitrary<Valuation> states() {
    return RandomExpressions.states();
  }

  @Property(tries = 5000, seed = "6")
  void agreesOnRandomExpressions(
      @ForAll("expressions") Expr expr, @ForAll("states") Valuation state) {
    Statistics.collect(agrees(expr, state));
    Statistics.coverage(known -> known.check(true).percentage(share -> share > 60));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r + s",
        "r - s",
        "r * s",
        "r / s",
        "-r",
        "abs(r)",
        "floor(r)",
        "ceil(r)",
        "r < s",
        "r = s",
        "min(r, s)",
        "max(r, s)",
        "r ^ 3",
        "floor(r) % floor(s)",
        "abs(floor(r)) - abs(floor(s))",
        "f(f(r, s), f(s, 1))"
      })
  void agreesAtTheEdgesOfAWord(String text) {
    Expr expr = Programs.expression(FUNCTIONS, text);
    int known = 0;
    for (Rational r : edges()) {
      for (Rational s : edges()) {
        Valuation state = new Valuation(Map.of(RandomExpressions.R, r, RandomExpressions.S, s));
        known += agrees(expr, state) ? 1 : 0;
      }
    }
    assertThat(known).isGreaterThan(100);
  }

  private static List<Rational> edges() {
    List<Rational> edges = new ArrayList<>();
    for (int bits : new int[] {0, 1, 30, 31, 32, 61, 62, 63}) {
      for (int offset = -1; offset <= 1; offset++) {
        Rational whole = Rational.of(BigInteger.ONE.shiftLeft(bits)).add(Rational.of(offset));
        Rational inverse = whole.isZero() ? whole : whole.reciprocal();
        for (Rational edge :
            List.of(whole, inverse, whole.divide(Rational.of(Integer.MAX_VALUE)))) {
          edges.addAll(List.of(edge, edge.negate()));
        }
      }
    }
    return edges;
  }

  /** Whether the compiled code knew the value. Each number has one word, so words are compared. */
  private static boolean agrees(Expr expr, Valuation state) {
    Numbers numbers = new Numbers();
    long[] words =
        FLOW.variables().stream()
            .mapToLong(variable -> numbers.encode(ExtendedRational.of(state.value(variable))))
            .toArray();
    long word = new Compiler(FLOW, Map.of()).compile(expr).in(words);
    if (word != Words.UNKNOWN) {
      Optional<ExtendedRational> exact = RandomExpressions.value(expr, state);
      assertThat(exact).as("%s", state).contains(numbers.decode(word));
      assertThat(word).isEqualTo(numbers.encode(exact.orElseThrow()));
    }
    return word != Words.UNKNOWN;
  }
}
