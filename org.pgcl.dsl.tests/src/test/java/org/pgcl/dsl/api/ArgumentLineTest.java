package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentLineTest {
  private static final Pgcl PGCL = Pgcl.createLazily();
  private static final String BODY = "\nnat x;\n{ x := x + 2 } [0.5] { tick(4) }\n";

  @AfterAll
  static void close() {
    PGCL.close();
  }

  private static Result check(String text, Options options) {
    return PGCL.check(Source.of("test", text), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          VERIFIED ~ --post x --pre "x + 1" --checker both
          REFUTED  ~ --post x --pre 'x + 0.9'
          VERIFIED ~ --post=x --pre "[x=0]*1 + [not (x=0)]*\\\\infty"
          VERIFIED ~ --post x --pre "\\infty"
          VERIFIED ~ --ert --post 0 --pre 2
          REFUTED  ~ --encoding "encode-bmc" --calculus "ert" --pre 1.9 --k 3
          """)
  void givesTheGoal(Verdict verdict, String arguments) {
    assertThat(check("// ARGS: " + arguments + BODY, Options.DEFAULT).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          --calculus wlp ~ --calculus wlp --post x --pre 1
          --post         ~ --ert --post x --pre 1
          --pre          ~ --post x
          twice          ~ --post x --pre 1 --pre 2
          quote          ~ --post x --pre "1
          missing        ~ --post x --pre missing
          """)
  void refusesOnItsOwnLine(String named, String arguments) {
    Result result = check("// ARGS: " + arguments + BODY, Options.DEFAULT);
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    Diagnostic fault = result.diagnostics().get(0);
    assertThat(fault.message()).contains(named);
    assertThat(fault.location().origin()).isEqualTo(Location.Origin.SOURCE);
    assertThat(fault.location().line()).isEqualTo(1);
    assertThat(fault.replacement()).isNull();
  }

  @Test
  void yieldsToAnyOtherGoal() {
    String line = "// ARGS: --calculus wlp";
    String goal = "prove cost <= 2";
    assertThat(check(line + BODY, Options.DEFAULT.withGoal(goal)).verdict())
        .isEqualTo(Verdict.VERIFIED);
    assertThat(check(line + "\n" + goal + ";" + BODY, Options.DEFAULT).verdict())
        .isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void startsASearchThatReportsProgress() {
    List<Progress> steps = new CopyOnWriteArrayList<>();
    String text =
        "// ARGS: --ert --pre 2*n\nnat n; while (0 < n) { tick(1); {n := n - 1} [0.5] {skip} }";
    Result result = check(text, Options.DEFAULT.withProgress(steps::add));
    assertThat(result.verdict()).isEqualTo(Verdict.VERIFIED);
    assertThat(result.optimal()).isFalse();
    assertThat(steps).isNotEmpty();
  }
}
