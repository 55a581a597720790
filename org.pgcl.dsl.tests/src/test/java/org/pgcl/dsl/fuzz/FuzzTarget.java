package org.pgcl.dsl.fuzz;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.ValueRequest;
import org.pgcl.dsl.api.ValueResult;

/** The three ways in which text comes in. Whatever it is, none may end in an internal error. */
public final class FuzzTarget {
  private static final Source PROGRAM =
      Source.of(
          "program.pgcl",
          """
          param real p (0, 1]; nat x [0, 3]; int z; bool b;
          const half := 1/2; fun f(nat a) := a * p;
          requires b || 1 / p > x + z;
          maximize expected(x);
          { x := unif(0, 3) } [] { { z := -z } [p] { tick(f(x)) } }
          """);

  private static final Options BRIEF = Options.DEFAULT.withTimeout(Duration.ofSeconds(1));
  private static final Pgcl PGCL = Pgcl.createLazily();

  private FuzzTarget() {}

  /** Jazzer calls this first, so that loading the language does not count as a hang. */
  public static void fuzzerInitialize() {
    fuzzerTestOneInput("prove cost <= 3".getBytes(StandardCharsets.UTF_8));
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    asFile(input);
    asGoal(PGCL, text);
    asState(PGCL, text);
  }

  static void asFile(byte[] bytes) {
    Source source = Source.read("input.pgcl", new ByteArrayInputStream(bytes));
    requireNoInternalError(PGCL.parse(source));
    requireNoInternalError(PGCL.format(source));
  }

  static Result asProgram(Pgcl pgcl, String text) {
    return requireNoInternalError(pgcl.synthesize(Source.of("input.pgcl", text), BRIEF));
  }

  static Result asGoal(Pgcl pgcl, String text) {
    return requireNoInternalError(pgcl.synthesize(PROGRAM, BRIEF.withGoal(text)));
  }

  static ValueResult asState(Pgcl pgcl, String text) {
    ValueResult values = pgcl.value(PROGRAM, ValueRequest.at(text), BRIEF);
    requireNoInternalError(values.result());
    for (Export.Format format : List.of(Export.Format.PRISM, Export.Format.DOT)) {
      requireNoInternalError(pgcl.export(PROGRAM, BRIEF, Export.to(format).withInitialState(text)));
    }
    return values;
  }

  private static Result requireNoInternalError(Result result) {
    if (result.diagnostics().stream().anyMatch(found -> found.code().equals("internal"))) {
      throw new AssertionError(result.diagnostics());
    }
    return result;
  }
}
