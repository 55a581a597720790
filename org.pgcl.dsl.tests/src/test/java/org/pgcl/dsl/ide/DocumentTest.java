package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.ProofRunner;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ide.api.Snapshot.Stage;

/** The order of events. The tests run the proofs themselves, so nothing depends on time. */
@Timeout(300)
class DocumentTest {
  private static final AtomicReference<Consumer<Request>> BEFORE_ANALYSIS =
      new AtomicReference<>(request -> {});

  @RegisterExtension
  static final Editing EDITING =
      new Editing(
          engine ->
              (program, request) -> {
                BEFORE_ANALYSIS.get().accept(request);
                return engine.analyze(program, request);
              });

  private static final String TRUE = "nat x; minimize expected(x) <= 1; { x := 1 } [] { x := 2 }";
  private static final String FALSE = TRUE.replace("<= 1", "<= 0");
  private static final Settings NEVER_DUE = Settings.DEFAULT.withDelay(Duration.ofDays(1));

  private final BlockingQueue<ProofRunner.Task> proofs = new LinkedBlockingQueue<>();
  private final List<Snapshot> heard = new CopyOnWriteArrayList<>();

  @AfterEach
  void leaveTheEngineAlone() {
    BEFORE_ANALYSIS.set(request -> {});
  }

  private Document openProved(Settings settings) throws InterruptedException {
    Document document = EDITING.open(TRUE, settings, proofs::add, heard::add);
    finish(document);
    return document;
  }

  private Snapshot finish(Document document) throws InterruptedException {
    proofs.take().run(() -> false);
    return document.settled().join();
  }

  @Test
  void aLongSearchShowsItsStepsUntilItIsOver() throws InterruptedException {
    String hard =
        "nat n, x; minimize expected(x); x := 1; while (n > 0) { x := 2 * x; n := n - 1 }";
    try (Document document = EDITING.open(hard, Editing.AT_ONCE, proofs::add, heard::add)) {
      assertThat(finish(document).problems())
          .extracting(Problem::code)
          .containsExactly("missing-invariant");
      assertThat(heard)
          .flatExtracting(Snapshot::problems)
          .extracting(Problem::code)
          .contains(Problem.SEARCHING);
    }
  }

  @Test
  void theVerdictComesBeforeTheStrategies() throws InterruptedException {
    openProved(Editing.AT_ONCE).close();
    assertThat(heard)
        .extracting(Snapshot::stage, s -> s.problems().size(), s -> s.strategy(false).isPresent())
        .containsExactly(
            tuple(Stage.CHECKED, 0, false),
            tuple(Stage.DECIDED, 1, false),
            tuple(Stage.COMPLETE, 1, true));
  }

  @Test
  void anEditDropsAllThatWasProved() throws InterruptedException {
    try (Document document = openProved(NEVER_DUE)) {
      Snapshot old = document.snapshot();
      document.setText(TRUE);
      assertThat(document.isCurrent(old)).isTrue();
      document.setText(FALSE);
      Snapshot now = document.snapshot();
      assertThat(document.isCurrent(old)).isFalse();
      assertThat(now.verdict()).isEmpty();
      assertThat(now.problems()).isEmpty();
      assertThat(now.hints()).isEmpty();
      assertThat(now.hover(FALSE.indexOf(":="))).isEmpty();
      assertThat(now.fixes(new Region(0, FALSE.length()))).isEmpty();
    }
  }

  @Test
  void aBurstOfEditsIsProvedOnce() throws InterruptedException {
    try (Document document = openProved(NEVER_DUE)) {
      IntStream.range(0, 50).forEach(i -> document.setText(FALSE + " // " + i));
      document.prove();
      document.prove();
      assertThat(finish(document).verdict()).contains(Verdict.REFUTED);
      assertThat(proofs).isEmpty();
    }
  }

  @Test
  void anEditCancelsTheRunningProofAndNothingIsHeardOfIt() throws InterruptedException {
    try (Document document = EDITING.open(TRUE, NEVER_DUE, proofs::add, heard::add)) {
      CompletableFuture<Snapshot> overtaken = document.settled();
      List<Boolean> cancelled = new ArrayList<>();
      BEFORE_ANALYSIS.set(
          request -> {
            cancelled.add(request.cancelled().getAsBoolean());
            document.setText("nat x; x := ");
            cancelled.add(request.cancelled().getAsBoolean());
          });
      assertThat(finish(document).problems()).extracting(Problem::code).containsExactly("syntax");
      assertThat(cancelled).containsExactly(false, true);
      assertThat(heard).extracting(Snapshot::stage).containsOnly(Stage.CHECKED);
      assertThat(document.isCurrent(overtaken.join())).isFalse();
    }
  }

  @Test
  void onSaveAnEditIsOnlyChecked() throws InterruptedException {
    try (Document document = openProved(Editing.AT_ONCE.withTrigger(Settings.Trigger.ON_SAVE))) {
      document.setText(FALSE);
      assertThat(document.settled().join().stage()).isEqualTo(Stage.CHECKED);
      assertThat(proofs).isEmpty();
      document.prove();
      assertThat(finish(document).verdict()).contains(Verdict.REFUTED);
    }
  }

  @Test
  void aProofThatTheEditorCancelsLeavesAMarkerAndCanBeRepeated() throws InterruptedException {
    try (Document document = EDITING.open(TRUE, NEVER_DUE, proofs::add, heard::add)) {
      proofs.take().run(() -> true);
      assertThat(document.settled().join().problems())
          .extracting(Problem::code)
          .containsExactly("solver-unknown");
      document.prove();
      assertThat(finish(document).verdict()).contains(Verdict.VERIFIED);
    }
  }

  @Test
  void strategiesThatAreCutShortLeaveTheVerdictAndAWarning() throws InterruptedException {
    AtomicBoolean isSecondPass = new AtomicBoolean();
    BEFORE_ANALYSIS.set(request -> isSecondPass.set(!request.products().isEmpty()));
    try (Document document = EDITING.open(TRUE, NEVER_DUE, proofs::add, heard::add)) {
      proofs.take().run(isSecondPass::get);
      Snapshot last = document.settled().join();
      assertThat(last.problems())
          .extracting(Problem::severity)
          .containsExactly(Problem.Severity.INFORMATION, Problem.Severity.WARNING);
      assertThat(last.strategy(false)).isEmpty();
    }
  }

  @Test
  void aNewTimeoutRepeatsTheProofAndNewHintSettingsDoNot() throws InterruptedException {
    try (Document document = openProved(NEVER_DUE)) {
      document.configure(NEVER_DUE.withHints(false, false));
      assertThat(document.snapshot().stage()).isEqualTo(Stage.COMPLETE);
      assertThat(document.snapshot().hints()).isEmpty();
      Set<Duration> timeouts = new HashSet<>();
      BEFORE_ANALYSIS.set(request -> timeouts.add(request.timeout()));
      document.configure(NEVER_DUE.withTimeout(Duration.ofMinutes(7)));
      assertThat(finish(document).verdict()).contains(Verdict.VERIFIED);
      assertThat(timeouts).contains(Duration.ofMinutes(7));
    }
  }

  @Test
  void aClosedDocumentIsSilent() throws InterruptedException {
    Document document = EDITING.open(TRUE, NEVER_DUE, proofs::add, heard::add);
    ProofRunner.Task proof = proofs.take();
    document.close();
    proof.run(() -> false);
    document.setText(FALSE);
    assertThat(document.isCurrent(document.settled().join())).isFalse();
    assertThat(heard).extracting(Snapshot::stage).containsExactly(Stage.CHECKED);
  }
}
