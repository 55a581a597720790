package org.pgcl.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.api.Explanation;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;

/** The examples verify, and a second solver agrees on the linear ones. */
class ExamplesTest {
  private static final Path FOLDER = Path.of("../examples");
  private static final Pgcl PGCL = Pgcl.create();

  @AfterAll
  static void stop() {
    PGCL.close();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".pgcl")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void verifiesWithoutAWarning(Path example) {
    Result result = PGCL.synthesize(Source.read(example), Options.DEFAULT);
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.VERIFIED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nim",
        "geometric_max",
        "two_loops",
        "two_induction",
        "cheapest_route",
        "nested_retries",
        "symmetric_walk",
        "nim_against_an_adversary"
      })
  void cvc5ConfirmsEveryQuery(String example) throws Exception {
    List<String> scripts = scripts(Source.read(FOLDER.resolve(example + ".pgcl")));
    assertThat(scripts).isNotEmpty();
    for (String script : scripts) {
      assertThat(cvc5(script)).as(script).isEqualTo("unsat");
    }
  }

  @Test
  void cvc5FindsTheFailedObligation() throws Exception {
    String text =
        "nat c, x; prove expected(x) <= x + 1; while (c = 1) invariant x { { c := 0 } [1/2] { x := x + 1 } }";
    List<String> scripts = scripts(Source.of("weak.pgcl", text));
    assertThat(List.of(cvc5(scripts.get(0)), cvc5(scripts.get(1)))).containsExactly("unsat", "sat");
  }

  private static List<String> scripts(Source source) {
    return PGCL.explain(source, Options.DEFAULT).explanation().checks().stream()
        .map(Explanation.Check::smtlib)
        .filter(Objects::nonNull)
        .toList();
  }

  private static String cvc5(String script) throws Exception {
    Process solver;
    try {
      solver =
          new ProcessBuilder("cvc5", "--lang=smt2", "--tlimit=60000")
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      assumeTrue("true".equals(System.getenv("CI")), "cvc5 is not installed");
      throw missing;
    }
    solver.getOutputStream().write(script.getBytes(StandardCharsets.UTF_8));
    solver.getOutputStream().close();
    return new String(solver.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }
}
