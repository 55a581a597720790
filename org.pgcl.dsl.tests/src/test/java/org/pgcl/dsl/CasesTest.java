package org.pgcl.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.testing.Case;

/** Runs each file under {@code cases}. Every mark must be met, and every error must be marked. */
class CasesTest {
  private static final Pgcl PGCL = Pgcl.createLazily();

  /** Kept, since PIT asks for the list again for each case that it runs. */
  private static List<Case> cases = List.of();

  @AfterAll
  static void closeSolver() {
    // PIT runs this class once for each case, and a new solver would take most of that time.
    if (!Boolean.getBoolean("solver.keep")) {
      PGCL.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    if (cases.isEmpty()) {
      cases = Case.all();
    }
    assertThat(cases).isNotEmpty();
    return cases.stream().map(each -> dynamicTest(each.name(), () -> run(each)));
  }

  private static void run(Case given) {
    Result result = PGCL.check(given.source(), Options.DEFAULT);
    List<Diagnostic> found = result.diagnostics();
    assertThat(result.verdict().id()).as("%s, with %s", given.name(), found).isIn(given.verdicts());
    assertThat(given.marks())
        .as("marks in %s that none of these meets: %s", given.name(), found)
        .allMatch(mark -> found.stream().anyMatch(mark::matches));
    assertThat(found)
        .as("errors that %s does not mark", given.name())
        .filteredOn(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
        .allMatch(error -> given.marks().stream().anyMatch(mark -> mark.matches(error)));
    if (given.asksForStrategy()) {
      synthesize(given, Options.DEFAULT, result.verdict());
      synthesize(given, Options.DEFAULT.withDeterministic(true), result.verdict());
    }
  }

  private static void synthesize(Case given, Options options, Verdict checked) {
    Result result = PGCL.synthesize(given.source(), options);
    if (checked != Verdict.VERIFIED) {
      assertThat(result.program()).as("a strategy for %s without a proof", given.name()).isNull();
      return;
    }
    assertThat(result.program()).as("%s, with %s", given.name(), result.diagnostics()).isNotNull();
    Case strategy = new Case(given.name(), Source.of(given.name(), result.program()));
    assertThat(strategy.asksForStrategy()).as(result.program()).isFalse();
    Result again = PGCL.check(strategy.source(), Options.DEFAULT);
    assertThat(again.verdict())
        .as("%s%nwith %s", result.program(), again.diagnostics())
        .isEqualTo(Verdict.VERIFIED);
  }
}
