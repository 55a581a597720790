package org.pgcl.dsl.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.RandomExpressions;

class SolverPoolTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  /** False, but its least known counterexample has numbers of 16 digits. */
  private static final String HARD = "z * z * z + m * m * m - n * n * n != 33";

  private final Set<ProcessHandle> others =
      ProcessHandle.current().children().collect(Collectors.toSet());

  private List<ProcessHandle> workers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.isAlive() && !others.contains(child))
        .toList();
  }

  private static Formula formula(String text) {
    return new Meaning().formula(Programs.expression(RandomExpressions.HEADER, text));
  }

  private static Answer prove(String claim) {
    try (SolverPool pool = new SolverPool();
        SolverSession session = pool.open(AMPLE)) {
      return session.prove(formula(claim), Effort.FULL);
    }
  }

  @Test
  void aCounterexampleIsExact() {
    assertThat(prove("3 * r != 1"))
        .isInstanceOfSatisfying(
            Answer.Counterexample.class,
            found ->
                assertThat(found.state().value(RandomExpressions.R)).isEqualTo(Rational.of(1, 3)));
  }

  @Test
  void anIrrationalCounterexampleDecidesNothing() {
    assertThat(prove("r * r != 2")).isInstanceOf(Answer.Unknown.class);
  }

  @Test
  void aPowerCannotTakeAnImpossibleValue() {
    assertThat(prove("2 ^ n != 5")).isNotInstanceOf(Answer.Counterexample.class);
    assertThat(prove("2 ^ n != 16")).isInstanceOf(Answer.Counterexample.class);
  }

  @Test
  void atTheDeadlineTheAnswerIsUnknownAndTheNextSessionWorks() {
    try (SolverPool pool = new SolverPool(1, 512)) {
      try (SolverSession session = pool.open(Duration.ofSeconds(2))) {
        assertThat(session.prove(formula(HARD), Effort.FULL)).isInstanceOf(Answer.Unknown.class);
      }
      assertWorks(pool);
    }
  }

  @Test
  void aWorkerThatStopsAnsweringIsKilled() throws Exception {
    try (SolverPool pool = new SolverPool(1, 512)) {
      assertWorks(pool);
      ProcessHandle worker = workers().get(0);
      assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + worker.pid()).start().waitFor())
          .isZero();
      try (SolverSession session = pool.open(Duration.ofMillis(200))) {
        assertThat(session.prove(formula("m < n"), Effort.FULL)).isInstanceOf(Answer.Unknown.class);
      }
      assertThat(worker.isAlive()).isFalse();
      assertWorks(pool);
    }
  }

  @Test
  void aCrashedWorkerIsReplacedWithinTheSession() {
    try (SolverPool pool = new SolverPool(1, 512);
        SolverSession session = pool.open(AMPLE)) {
      assertThat(session.prove(formula("m < n"), Effort.FULL))
          .isInstanceOf(Answer.Counterexample.class);
      ProcessHandle worker = workers().get(0);
      worker.destroyForcibly();
      worker.onExit().join();
      assertThat(session.prove(formula("m < n || n < m + z * z + 1"), Effort.FULL).isProved())
          .isTrue();
    }
  }

  @Test
  void pastTheMemoryCapNothingIsDecided() {
    try (SolverPool pool = new SolverPool(1, 1);
        SolverSession session = pool.open(AMPLE)) {
      assertThat(session.prove(formula("m < n"), Effort.FULL)).isInstanceOf(Answer.Unknown.class);
    }
  }

  @Test
  void anInterruptedQueryLeavesNoAnswerBehind() {
    try (SolverPool pool = new SolverPool(1, 512)) {
      assertWorks(pool);
      Thread caller = Thread.currentThread();
      try (SolverSession session = pool.open(AMPLE)) {
        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(caller::interrupt);
        assertThatThrownBy(() -> session.prove(formula(HARD), Effort.FULL))
            .isInstanceOf(Interrupted.class);
      } finally {
        Thread.interrupted();
      }
      assertWorks(pool);
    }
  }

  @Test
  void sessionsShareWhatIsSettledAndNotWhatWasGivenUp() {
    Answers answers = new Answers();
    Formula valid = formula("m < n || n < m + 2");
    try (SolverPool pool = new SolverPool(1, 512)) {
      for (Duration time : List.of(Duration.ZERO, AMPLE, Duration.ZERO)) {
        boolean wasSettled = answers.to(valid) != null;
        try (SolverSession session = pool.open(time, answers)) {
          assertThat(session.prove(valid, Effort.FULL).isProved())
              .isEqualTo(wasSettled || !time.isZero());
          assertThat(session.prove(formula("m < n"), Effort.FULL).isProved()).isFalse();
        }
      }
      assertThat(answers.to(valid)).isEqualTo(new Answer.Proved());
    }
  }

  @Test
  void closingEndsEveryWorker() {
    try (SolverPool pool = new SolverPool(2, 512);
        SolverSession first = pool.open(AMPLE);
        SolverSession second = pool.open(AMPLE)) {
      first.prove(formula("m < n"), Effort.FULL);
      second.prove(formula("m < n"), Effort.FULL);
      assertThat(workers()).hasSize(2);
    }
    assertThat(workers()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nobodyElseCanTakeTheFolderOnARunningWorkersClassPath() throws IOException {
    Path scratch;
    try (SolverPool pool = new SolverPool(1, 512)) {
      assertWorks(pool);
      List<String> arguments = List.of(workers().get(0).info().arguments().orElseThrow());
      scratch = Path.of(arguments.get(arguments.indexOf("-cp") + 1));
      assertThat(scratch).isEmptyDirectory();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(scratch)))
          .isEqualTo("rwx------");
    }
    assertThat(scratch).doesNotExist();
  }

  private static void assertWorks(SolverPool pool) {
    try (SolverSession session = pool.open(AMPLE)) {
      assertThat(session.prove(formula("m < n"), Effort.FULL))
          .isInstanceOf(Answer.Counterexample.class);
      assertThat(session.prove(formula("m < n || n < m + 2"), Effort.FULL).isProved()).isTrue();
    }
  }
}
