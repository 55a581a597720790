package org.pgcl.dsl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Location;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;

/** Exports and reports through the API. */
public final class Exports {
  /** Shared, since the solver takes time to start. It ends with this process. */
  public static final Pgcl PGCL = Pgcl.createLazily();

  private Exports() {}

  public static Source example(String name) {
    return Source.read(Path.of("../examples", name + ".pgcl"));
  }

  public static Source source(String text) {
    return Source.of("test.pgcl", text);
  }

  /** The exported text; fails the test if there is none. */
  public static String text(Source source, Export export) {
    Result result = PGCL.export(source, Options.DEFAULT, export);
    assertThat(result.program()).as("with %s", result.diagnostics()).isNotNull();
    return result.program();
  }

  /** The one error with which the export is refused. */
  public static Diagnostic refusal(String text, Export export) {
    Result result = PGCL.export(source(text), Options.DEFAULT, export);
    assertThat(result.program()).isNull();
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.diagnostics()).hasSize(1);
    return result.diagnostics().get(0);
  }

  public static String excerpt(String text, Diagnostic diagnostic) {
    Location location = diagnostic.location();
    return text.substring(location.offset(), location.offset() + location.length());
  }

  /**
   * The value of the goal's measure in the program's own decision process, which must be finite.
   */
  public static double exactValue(Program program, String at) {
    InitialState initial = InitialState.parse(program, at);
    Mdp mdp = new Mdp(initial.flow());
    Mdp.Action start = mdp.start(initial.state());
    mdp.explore(100_000);
    assertThat(mdp.isComplete()).isTrue();
    Measure measure = Measure.of((Goal.Bound) program.goal());
    return measure.on(mdp, ExtendedRational.ZERO).of(start).finite().approximate(17).doubleValue();
  }
}
