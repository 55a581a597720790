package org.pgcl.dsl.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.testing.Case;

/** Text that is nearly right gets past the parser, and so tries what lies behind it. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class DamagedInputTest {
  private static final Pgcl PGCL = Pgcl.createLazily();
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|[<>:!]=|->|\\[]|\\|\\||\\s+|.");

  private static final List<String> GOALS =
      List.of(
          "maximize expected(f(x) + [b] * inf) >= half",
          "minimize probability(z < 0 || not b)",
          "prove cost <= ite(b, max(x, 3) ^ 2, 3 + abs(z) % 2) / p",
          "prove terminates positively");

  private static final List<String> STATES =
      List.of("p=1/2,x=3,z=-2,b=false", " b = true , p = 0.25 , z = 7 , x = 0 ");

  private static final List<String> OPERANDS =
      List.of(
          "0",
          "1",
          "-1",
          "0.5",
          "x",
          "inf",
          "true",
          "(1/0)",
          "(0^0)",
          "(2^70)",
          "(9^99999)",
          "1e9",
          "9".repeat(40),
          "9".repeat(100_000));

  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "%", "^", "=", "<", ">=", "!=", "&", "||", ":", ",", ";");

  @AfterContainer
  static void closeSolver() {
    PGCL.close();
  }

  @Example
  void whatIsDamagedWasRight() {
    assertThat(GOALS).noneMatch(g -> FuzzTarget.asGoal(PGCL, g).verdict() == Verdict.INVALID);
    assertThat(STATES).allMatch(state -> FuzzTarget.asState(PGCL, state).values() != null);
  }

  @Property(tries = 400, seed = "1")
  void noGoalGivesAnInternalError(@ForAll("goals") String goal) {
    FuzzTarget.asGoal(PGCL, goal);
  }

  @Property(tries = 400, seed = "2")
  void noStateGivesAnInternalError(@ForAll("states") String state) {
    FuzzTarget.asState(PGCL, state);
  }

  @Property(tries = 300, seed = "3")
  void noProgramGivesAnInternalError(@ForAll("programs") String program) {
    FuzzTarget.asProgram(PGCL, program);
  }

  @Property(tries = 500, seed = "4")
  void noBytesGiveAnInternalError(@ForAll byte[] bytes) {
    FuzzTarget.asFile(bytes);
  }

  @Provide
  Arbitrary<String> goals() {
    return damaged(damaged(Arbitraries.of(GOALS)));
  }

  @Provide
  Arbitrary<String> states() {
    return damaged(Arbitraries.of(STATES));
  }

  @Provide
  Arbitrary<String> programs() throws IOException {
    return damaged(
        Arbitraries.of(
            Case.all().stream()
                .map(each -> each.source().text().replaceAll("(//|#).*", ""))
                .filter(text -> !text.isBlank())
                .toList()));
  }

  private static Arbitrary<String> damaged(Arbitrary<String> texts) {
    Arbitrary<String> noise = Arbitraries.strings().ofMaxLength(2).injectNull(0.85);
    return Combinators.combine(texts, Arbitraries.longs(), noise).as(DamagedInputTest::damage);
  }

  /** Replaces one token: by the noise, or without any, by another token of its kind. */
  private static String damage(String text, long seed, @Nullable String noise) {
    SplittableRandom random = new SplittableRandom(seed);
    List<MatchResult> tokens =
        TOKEN
            .matcher(text)
            .results()
            .filter(token -> noise != null || !alternatives(token.group()).isEmpty())
            .toList();
    if (tokens.isEmpty()) {
      return text;
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    List<String> options = noise != null ? List.of(noise) : alternatives(token.group());
    String filling = options.get(random.nextInt(options.size()));
    return text.substring(0, token.start()) + filling + text.substring(token.end());
  }

  private static List<String> alternatives(String token) {
    if (token.matches("[\\d.]+|\\w|true|false|inf")) {
      return OPERANDS;
    }
    return OPERATORS.contains(token) && !token.matches("[,;]") ? OPERATORS : List.of();
  }
}
