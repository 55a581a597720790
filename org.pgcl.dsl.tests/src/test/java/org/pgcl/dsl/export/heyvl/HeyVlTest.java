package org.pgcl.dsl.export.heyvl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.testing.Exports;

class HeyVlTest {
  private static final Export HEYVL = Export.to(Export.Format.HEYVL);

  @Test
  void anUpperBoundIsACoprocedureWithItsFactsInTheInvariant() {
    String text =
        """
        param nat N; nat x [0, 9]; nat post [0, 1];
        requires N < 5;
        minimize cost <= N - x;
        while (x < N) invariant N - x maintains x < 20 {
          if true -> { tick(1) } [] x > 0 -> { tick(2) };
          adversary { x := x + 1 } [] { x := N };
          post := (post + 1) : 1/4 + 0 : 3/4
        }
        """;

    assertThat(Exports.text(Exports.source(text), HEYVL))
        .containsIgnoringWhitespaces(
            """
            coproc main(N: UInt, init_x: UInt, init_post_1: UInt) -> (x: UInt, post_1: UInt)
                pre ite(((((0 <= init_x) && (init_x <= 9)) && (0 <= init_post_1))
                    && (init_post_1 <= 1)) && (N < 5), N - init_x, \\infty)
                post 0
            {
                x = init_x;
                post_1 = init_post_1;
                @invariant(ite(((0 <= x) && (x <= 9)) && (x < 20), N - x, \\infty))
                while x < N {
                    if \\cap { tick 1; } else { assume ?(x > 0); tick 2; }
                    if \\cup { x = x + 1; } else { x = N; }
                    var coin: Bool = flip(1 / 4);
                    if coin { post_1 = post_1 + 1; } else { post_1 = 0; }
                }
            }
            """);
  }

  @Test
  void aLowerBoundIsAProcedureWhoseMaximizerGetsNothingFromADisabledBranch() {
    String text =
        "int z; maximize expected(abs(z)) >= 1; if z > 0 -> { tick(5) } [] true -> { z := -1 }";

    assertThat(Exports.text(Exports.source(text), HEYVL))
        .contains("\nproc main(", "func as_int(", "func to_uint(", "// tick 5;")
        .containsIgnoringWhitespaces("if \\cup { assert ?(z > 0);");
  }

  @Test
  void theStrategyBringsTheBoundThatWasFound() {
    Source source = Exports.source("nat x; minimize expected(x); { x := 1 } [] { x := 2 }");

    assertThat(Exports.text(source, HEYVL.withStrategy(true)))
        .contains("pre 1\n", "assert ?(false);");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nat x; prove terminates; x := 1 | prove terminates
          nat x; minimize expected(x); x := 1 | minimize expected(x)
          nat x; prove expected(x) <= x; while (x > 0) { x := 0 } | while (x > 0)
          nat x; prove expected(1) >= 1; while (true) invariant 1 { } | while (true)
          nat x; prove expected(x) <= min(x, inf) | inf
          """)
  void whatCaesarCannotCheckIsRefusedWhereItStands(String text, String place) {
    Diagnostic refusal = Exports.refusal(text, HEYVL);

    assertThat(refusal.code()).isEqualTo("inexpressible");
    assertThat(Exports.excerpt(text, refusal)).isEqualTo(place);
  }
}
