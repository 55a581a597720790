package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever the text, the answer is a diagnostic inside it and never an internal error. */
class BadInputTest {
  private static final List<String> WORDS =
      List.of(
          ("param real p ( 0 , 1 ] ; nat x , y ; bool b ; const c := inf ; fun f ( int a ) := - a ^ 2 ;"
                  + " requires not b || 0 < p <= 0.5 ; minimize expected ( f ( x ) ) <= c ;"
                  + " while ( x > 0 ) invariant [ b ] * max ( x , 1 ) induction 2 -> {"
                  + " x := unif ( 1 , 3 ) ; y := 1 : p + 2 : ( 1 - p ) ; tick ( x % 2 ) ;"
                  + " adversary if b -> { skip } [] true -> { y := unif { x } } ;"
                  + " if ( b & b ) { { } [ p ] { } } else { { } [] { } } }")
              .split(" "));

  @Example
  void longProgramsAreWithinTheLimits() {
    Stream.of(
            "{ x := x + 1 } [1/2] { x := x - -2 }\n".repeat(3000),
            "x := x" + " - 2 ^ x * -x".repeat(5000),
            "requires true" + " & not x = 1".repeat(3000),
            "x := " + "(".repeat(499) + "1" + ")".repeat(499),
            "x := unif(1, 10000)")
        .forEach(body -> assertThat(parse("int x;" + body).diagnostics()).isEmpty());
  }

  @Example
  void whatIsOverALimitIsRefused() {
    String squares =
        IntStream.range(0, 60)
            .mapToObj(i -> "const c" + (i + 1) + " := c" + i + " * c" + i + ";")
            .collect(Collectors.joining());
    Stream.of(
            "x := " + "(".repeat(100_000) + "1" + ")".repeat(100_000),
            "{".repeat(100_000),
            "x := " + "-".repeat(100_000) + "1",
            "x := " + "2 ^ ".repeat(100_000) + "1",
            "requires " + "not ".repeat(100_000) + "true",
            "if true {} else ".repeat(10_000) + "{}",
            "x := " + "9".repeat(300_000),
            "x := unif(0, 10000)",
            "x := unif(1, 10000);".repeat(100),
            "nat y [0, 9 ^ 9 ^ 9 ^ 9]",
            "const c0 := 2;" + squares + "nat y [0, c60]",
            "while true induction 10 ^ 12 {}")
        .forEach(
            body ->
                assertThat(parse("int x;" + body).diagnostics())
                    .extracting(Diagnostic::code)
                    .containsExactly("limit"));
  }

  @Example
  void theProgramToDamageIsWellFormed() {
    assertThat(parse(String.join(" ", WORDS)).diagnostics()).isEmpty();
  }

  @Property(tries = 3000, seed = "1")
  void damagedTextNeverGivesAnInternalError(@ForAll("damaged") String text) {
    try (Pgcl pgcl = Pgcl.createLazily()) {
      Source source = Source.of("test", text);
      for (Result result : List.of(pgcl.parse(source), pgcl.format(source))) {
        assertThat(result.diagnostics()).extracting(Diagnostic::code).doesNotContain("internal");
        assertThat(result.diagnostics()).extracting(Diagnostic::message).doesNotContainNull();
        assertThat(result.verdict() == Verdict.INVALID).isEqualTo(!result.diagnostics().isEmpty());
      }
    }
  }

  @Provide
  Arbitrary<String> damaged() {
    Arbitrary<String> filling =
        Arbitraries.oneOf(
            Arbitraries.of(WORDS),
            Arbitraries.of("", "/*", "//", "\r", ".", "²", "\\", "'", "\uD83D", "□"),
            Arbitraries.strings().ofMaxLength(2));
    Arbitrary<Integer> place = Arbitraries.integers().between(0, WORDS.size() - 1);
    return Combinators.combine(
            place.list().ofSize(2), filling.list().ofSize(2), Arbitraries.of(0, 1, 2))
        .as(
            (places, fillings, more) -> {
              List<String> words = new ArrayList<>(WORDS);
              words.set(places.get(0), fillings.get(0));
              if (more == 1) {
                words.add(places.get(1), fillings.get(1));
              }
              return String.join(" ", more == 2 ? words.subList(0, places.get(1)) : words);
            });
  }

  private static Result parse(String text) {
    try (Pgcl pgcl = Pgcl.createLazily()) {
      return pgcl.parse(Source.of("test", text));
    }
  }
}
