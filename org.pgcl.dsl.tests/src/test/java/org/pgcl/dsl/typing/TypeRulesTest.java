package org.pgcl.dsl.typing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.testing.Programs;

class TypeRulesTest {
  private static final String HEADER =
      "bool b; nat n; int z; real r; const top := inf; fun f(nat a) := a;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "n - 1 @ NAT",
        "n - z @ INT",
        "-n @ INT",
        "1.0 @ REAL",
        "4 / 2 @ REAL",
        "z % z @ NAT",
        "[b] @ NAT",
        "floor(r) @ INT",
        "abs(z) @ NAT",
        "z ^ n @ INT",
        "n ^ z @ NAT",
        "min(n, z, n) @ INT",
        "ite(b, n, r) @ REAL",
        "ite(b, b, false) @ BOOL",
        "b != b @ BOOL",
        "n < z <= top @ BOOL",
        "f(z) @ NAT",
        "[n < inf] @ NAT",
        "top / 2 - 1 @ REAL",
      })
  void anExpressionHasItsSort(String expression, Sort sort) {
    assertThat(Programs.expression(HEADER, expression).sort()).isEqualTo(sort);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n := z",
        "r := n",
        "b := unif{true, b}",
        "b := true : r + false : (1 - r)",
        "n := [r < top]",
        "prove expected(ite(b, top, 0) * r + max(inf, 1)) <= top - 1",
        "while b invariant top ranking top variant top maintains b maintains r < top { skip }",
        "real s (-top, top); real t [-1/2, f(2)]",
      })
  void isWellTyped(String text) {
    assertThat(Programs.faults(HEADER + text)).isEmpty();
  }

  /** « and » enclose what is at fault. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "n := «r»",
        "z := «4 / 2»",
        "n := «b»",
        "b := «1»",
        "n := unif{1, «0.5»}",
        "b := «unif(0, 1)»",
        "r := «r» % 2",
        "r := «r * 2» % 2",
        "r := 2 ^ «r»",
        "r := 1 + «b» + 1",
        "b := b = «n»",
        "b := n = «b»",
        "b := n < «b» < z",
        "b := not «n»",
        "r := ite(b, 1, «b»)",
        "r := [«n»]",
        "r := «top»",
        "r := «[b] * top»",
        "r := 1 : «top»",
        "tick(«top + 1»)",
        "{ skip } [«inf»] { skip }",
        "const c := 1 - «top»",
        "const c := 1 / «top»",
        "const c := -«top»",
        "const c := «top» ^ 2",
        "const c := floor(«top»)",
        "const c := abs(«inf»)",
        "fun g(real a) := a; const c := g(«top»)",
        "const c := f(«r»)",
        "const c := «f»",
        "const c := «f(1, 2)»",
        "const c := «top(1)»",
        "const c := «n(1)»",
        "const c := «max(1)»",
        "const c := «ite(b, 1)»",
        "const c := «1 : 1»",
        "n := n + «1 : 1/2» + n : 1/2",
        "n := «1 : 1/2» - 2 : 1/2",
        "const c := d; const d := «c» + 1; n := c + d",
        "fun g(nat a) := «g(a)»",
        "real «n»",
        "const «n» := 1",
        "fun g(nat a, int «a») := 1",
        "«top» := 1",
        "param nat p; «p» := 1",
        "bool c «[0, 1]»",
        "nat m [0, «f(n)»]",
        "n := unif(1, «n»)",
        "n := unif(«0.5», 2)",
        "n := «unif(2, 1)»",
        "while («n») { skip }",
        "while b induction «0» { skip }",
        "while b induction «n» { skip }",
        "while b maintains «n» { skip }",
        "while b invariant «b» { skip }",
        "if b -> { skip } [] «n» -> { skip }",
        "requires «n»",
        "prove probability(«n») <= 1",
        "prove expected(«b») <= 1",
        "prove cost <= «b»",
      })
  void oneTypeErrorStandsOnTheFault(String marked) {
    int start = marked.indexOf('«');
    Span expected = new Span(HEADER.length() + start, marked.indexOf('»') - start - 1);
    assertThat(Programs.faults(HEADER + marked.replaceAll("[«»]", "")))
        .singleElement()
        .satisfies(fault -> assertThat(fault.code()).isEqualTo(Code.TYPE))
        .satisfies(fault -> assertThat(fault.span()).isEqualTo(expected));
  }
}
