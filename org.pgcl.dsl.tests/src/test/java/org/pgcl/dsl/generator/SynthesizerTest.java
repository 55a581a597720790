package org.pgcl.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Explanation;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.analysis.Strategy;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.Shapes;

/** A scripted engine shows what happens when a strategy does not stand up to its second proof. */
class SynthesizerTest {
  private static final String TEXT = "nat x; minimize cost <= 1; {} [] {}";
  private static final Duration TIMEOUT = Duration.ofMinutes(10);

  private final List<Program> rechecked = new ArrayList<>();

  @Test
  void theWrittenTextIsProvedAgain() {
    Synthesis synthesis = run("x > 0", Analysis.failed(Verdict.VERIFIED, List.of()));
    assertThat(synthesis.permissive().text())
        .isEqualTo("nat x; prove cost <= 1; if x > 0 -> {} [] true -> {}");
    assertThat(synthesis.deterministic()).isNull();
    assertThat(rechecked)
        .map(program -> Shapes.of(program.body()))
        .containsExactly("{(CONTROLLER (> x 0)->{} true->{})}");
  }

  @Test
  void strategyThatIsNotProvedAgainIsWithheld() {
    Finding gaveUp = Finding.of(Code.SOLVER_UNKNOWN, new Span(999, 1), "out of time");
    assertWithheld(
        run("x > 0", Analysis.failed(Verdict.UNPROVED, List.of(gaveUp))), Code.SOLVER_UNKNOWN);
  }

  @Test
  void strategyThatIsRefutedIsAnInternalFault() {
    Finding wrong = Finding.of(Code.BOUND_NOT_MET, Span.NONE, "too large");
    assertWithheld(run("x > 0", Analysis.failed(Verdict.REFUTED, List.of(wrong))), Code.INTERNAL);
  }

  @Test
  void strategyThatDoesNotParseIsAnInternalFault() {
    assertWithheld(run("x >", Analysis.failed(Verdict.VERIFIED, List.of())), Code.INTERNAL);
    assertThat(rechecked).isEmpty();
  }

  private static void assertWithheld(Synthesis synthesis, Code code) {
    assertThat(synthesis.permissive()).isNull();
    assertThat(synthesis.analysis().verdict()).isEqualTo(Verdict.UNPROVED);
    assertThat(synthesis.analysis().bound()).isNull();
    Finding finding = synthesis.analysis().findings().get(0);
    assertThat(finding.code()).isEqualTo(code);
    assertThat(Programs.excerpt(TEXT, finding.span())).isEqualTo("minimize cost <= 1");
  }

  private Synthesis run(String guard, Analysis secondAnswer) {
    Engine engine =
        (program, request) -> {
          assertThat(request.timeout()).isLessThan(TIMEOUT);
          if (!Synthesizer.asksForStrategy(program)) {
            rechecked.add(program);
            return secondAnswer;
          }
          Span choice = ((Statement.Block) program.body()).statements().get(0).span();
          Strategy strategy =
              new Strategy(List.of(new Strategy.Resolution(choice, Map.of(0, guard))));
          return new Analysis(
              Verdict.VERIFIED, List.of(), "1", false, List.of(), strategy, null, Explanation.NONE);
        };
    Request request =
        new Request(Set.of(Request.Product.PERMISSIVE_STRATEGY), TIMEOUT, () -> false);
    return Programs.service(Synthesizer.class).run(Programs.parse(TEXT), engine, request);
  }
}
