package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.program.Program;

/** Long use, and a solver that fails. Only the timeout ends a wait for what never happens. */
@Timeout(300)
class EnduranceTest {
  private static final List<WeakReference<Program>> PROVED = new CopyOnWriteArrayList<>();

  @RegisterExtension
  static final Editing EDITING =
      new Editing(
          engine ->
              (program, request) -> {
                PROVED.add(new WeakReference<>(program));
                return engine.analyze(program, request);
              });

  /** The pool's limit. */
  private static final int MOST_SOLVERS = 4;

  private static final String PROGRAM = Editing.example("square_or_increment");

  /** Those of other tests' services. */
  private static Set<ProcessHandle> strangers = Set.of();

  private static long earlierThreads;

  @BeforeAll
  static void lookAround() {
    strangers = ProcessHandle.current().children().collect(Collectors.toSet());
    earlierThreads = threads();
  }

  private static List<ProcessHandle> solvers() {
    return ProcessHandle.current().children().filter(child -> !strangers.contains(child)).toList();
  }

  private static long threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("pgcl"))
        .count();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      System.gc();
      Thread.sleep(100);
    }
  }

  @Test
  void quickEditsLeaveNothingBehind() throws InterruptedException {
    List<WeakReference<String>> texts = new ArrayList<>();
    try (Document document = EDITING.open(PROGRAM, Editing.AT_ONCE, Snapshot::problems)) {
      document.settled().join();
      for (int edit = 0; edit < 200; edit++) {
        String text = PROGRAM.replace("<= x + 1", "<= x + " + (edit + 2));
        texts.add(new WeakReference<>(text));
        document.setText(text);
        // Lets the proofs get to different points before they are cancelled.
        Thread.sleep(edit % 40);
        assertThat(solvers()).hasSizeLessThanOrEqualTo(MOST_SOLVERS);
      }
      assertThat(document.settled().join().verdict()).contains(Verdict.VERIFIED);
      assertThat(PROVED).hasSizeGreaterThan(2);
      await(() -> texts.stream().filter(text -> text.get() != null).count() == 1);
      await(
          () ->
              PROVED.stream().map(WeakReference::get).filter(Objects::nonNull).distinct().count()
                  == 1);
      // The model's thread, and a reader for each solver.
      await(() -> threads() <= earlierThreads + 1 + solvers().size());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSolverThatHangsGivesAMarkerAndTheNextEditWorks() throws Exception {
    try (Document document = EDITING.open(PROGRAM, Editing.AT_ONCE, snapshot -> {})) {
      document.settled().join();
      List<ProcessHandle> frozen = solvers();
      for (ProcessHandle solver : frozen) {
        new ProcessBuilder("sh", "-c", "kill -STOP " + solver.pid()).start().waitFor();
      }
      document.configure(Editing.AT_ONCE.withTimeout(Duration.ofMillis(300)));
      assertThat(document.settled().join().problems())
          .extracting(Problem::code)
          .contains("solver-unknown");
      await(() -> frozen.stream().anyMatch(solver -> !solver.isAlive()));
      // Those that were idle have not been found out yet.
      frozen.forEach(EnduranceTest::kill);

      document.configure(Editing.AT_ONCE);
      document.setText(PROGRAM + "// again");
      assertThat(document.settled().join().verdict()).contains(Verdict.VERIFIED);
    }
  }

  @Test
  void aSolverThatDiesGivesAMarkerAndTheNextEditWorks() throws InterruptedException {
    try (Document document = EDITING.open("", Editing.AT_ONCE, snapshot -> {})) {
      solvers().forEach(EnduranceTest::kill);
      document.setText(PROGRAM);
      CompletableFuture<Snapshot> doomed = document.settled();
      while (!doomed.isDone()) {
        solvers().forEach(EnduranceTest::kill);
        Thread.sleep(1);
      }
      assertThat(doomed.join().problems()).extracting(Problem::code).contains("solver-unknown");

      document.setText(PROGRAM + "// again");
      assertThat(document.settled().join().verdict()).contains(Verdict.VERIFIED);
    }
  }

  private static void kill(ProcessHandle solver) {
    solver.destroyForcibly();
    solver.onExit().join();
  }
}
