package org.pgcl.dsl.formatting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.testing.Case;
import org.pgcl.dsl.testing.Programs;

class FormatterTest {
  private static final String TIDY =
      """
      // A comment.
      param real p, q (0, 1];   # aligned
      int x [-1, inf);

      fun f(int a, real b) := [a > 0] * b
                            + max(-a, 2/3, p / 2);
      maximize expected(f(x, 1)) >= 0;

      while (x > 0)
        // Why.
        invariant x
        ranking x
      {
        x := unif{x, 1};

        if !(x = 1) -> { tick(1); skip }
        [] not true -> {
          { x := unif(0, 1) } [p] {}
          /* the
               end */
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void tidyTextStaysAsItIs(String ending) {
    assertThat(format(TIDY.replace("\n", ending))).isEqualTo(TIDY.replace("\n", ending));
  }

  @Test
  void untidyTextGetsTheHouseStyle() {
    String untidy =
        "\n\nnat x ,y[ 0,3 ] ;prove  expected ( x )<=1 / 2;\n\n\n\n"
            + "while(x>0)invariant x\n{x:=x-1 ;\n\t\t{y:=1}[0.5]{y:=- 2}}if(x=0)\n{skip}else\n{ }  ";
    assertThat(format(untidy))
        .isEqualTo(
            """
            nat x, y [0, 3];
            prove expected(x) <= 1/2;

            while (x > 0)
              invariant x
            {
              x := x - 1;
              { y := 1 } [0.5] { y := -2 }
            }
            if (x = 0) { skip } else {}
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// only a comment\n"})
  void textWithoutTokensStaysAsItIs(String text) {
    assertThat(format(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x := * 1", "skip; nat x"})
  void syntaxErrorsAreRefused(String text) {
    Result result = result(text);
    assertThat(result.program()).isNull();
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("syntax");
  }

  @TestFactory
  Stream<DynamicTest> everyCaseSurvivesARoundTrip() throws IOException {
    return Case.all().stream()
        .filter(each -> each.marks().stream().noneMatch(mark -> mark.codes().contains("syntax")))
        .filter(each -> Programs.parse(each.source().text()).syntaxError().isEmpty())
        .map(
            each ->
                dynamicTest(
                    each.name(),
                    () -> {
                      roundTrip(each.source().text());
                      roundTrip(scramble(each.source().text(), new Random(1)));
                    }));
  }

  @Test
  void anyLayoutSurvivesARoundTrip() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      roundTrip(scramble(TIDY, random));
    }
  }

  /** The same tokens, with blanks and comments thrown in between them. */
  private static String scramble(String text, Random random) {
    List<String> gaps =
        List.of("  ", "\n", "\n\n\n\t", " // c\n", "\n     # d\n", " /* e */ ", " /* f\n */");
    StringBuilder scrambled = new StringBuilder();
    for (String token : tokens(text, false)) {
      scrambled.append(random.nextInt(4) == 0 ? gaps.get(random.nextInt(gaps.size())) : " ");
      scrambled.append(token);
    }
    return scrambled.toString();
  }

  private static void roundTrip(String text) {
    String formatted = format(text);
    assertThat(tokens(formatted, true)).isEqualTo(tokens(text, true));
    assertThat(format(formatted)).as("formatting twice:%n%s", text).isEqualTo(formatted);
    assertThat(outline(formatted)).isEqualTo(outline(text));
  }

  /** Each element's class and place in the parsed model. */
  private static List<String> outline(String text) {
    Model model = Programs.parse(text).model();
    List<String> outline = new ArrayList<>();
    model
        .eAllContents()
        .forEachRemaining(
            part ->
                outline.add(
                    part.eClass().getName() + EcoreUtil.getRelativeURIFragmentPath(model, part)));
    return outline;
  }

  private static List<String> tokens(String text, boolean withComments) {
    List<String> tokens = new ArrayList<>();
    Scanner scanner = new Scanner(text, 0);
    for (Token token = scanner.next(); token.kind() != Token.Kind.END; token = scanner.next()) {
      if (!token.isHidden() || (withComments && token.isComment())) {
        tokens.add(Programs.excerpt(text, token.span()).stripTrailing());
      }
    }
    return tokens;
  }

  private static String format(String text) {
    Result result = result(text);
    assertThat(result.diagnostics()).isEmpty();
    return result.program();
  }

  private static Result result(String text) {
    try (Pgcl pgcl = Pgcl.createLazily()) {
      return pgcl.format(Source.of("test", text));
    }
  }
}
