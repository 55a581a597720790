package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.api.Explanation;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;

class BatchTest {
  private static final Result VERIFIED =
      new Result(Verdict.VERIFIED, null, null, List.of(), List.of(), Explanation.NONE, 0);

  private final Batch batch = new Batch(List.of("a", "b"), InputStream.nullInputStream(), null);
  private final List<Report> shown = new ArrayList<>();

  /** Something that one file waits for. The limit only keeps a faulty batch from hanging. */
  private final CompletableFuture<Result> event =
      new CompletableFuture<Result>().orTimeout(1, TimeUnit.MINUTES);

  @Test
  void keepsTheOrderWhenALaterFileEndsFirst() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    int status =
        batch.run(
            source -> {
              if (!isFirst(source)) {
                event.complete(VERIFIED);
              }
              return event.join();
            },
            this::show);
    assertThat(status).isZero();
    assertThat(shown).map(Report::file).containsExactly("a", "b");
  }

  @Test
  void showsAReportBeforeLaterFilesEnd() {
    int status =
        batch.run(
            source -> isFirst(source) ? VERIFIED : event.join(),
            report -> {
              event.complete(VERIFIED);
              return show(report);
            });
    assertThat(status).isZero();
  }

  private static boolean isFirst(Source source) {
    return source.name().equals("a");
  }

  private ExitStatus show(Report report) {
    shown.add(report);
    return ExitStatus.of(report.result().verdict());
  }
}
