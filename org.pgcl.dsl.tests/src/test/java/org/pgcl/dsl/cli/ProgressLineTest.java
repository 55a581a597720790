package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.api.Progress;

class ProgressLineTest {
  private static String shown(boolean onTerminal, long... seconds) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output err = new Output("standard error", bytes, false);
    AtomicLong clock = new AtomicLong();
    Streams streams = new Streams(InputStream.nullInputStream(), err, err, onTerminal);
    try (ProgressLine line = new ProgressLine(streams, clock::get)) {
      for (long second : seconds) {
        clock.set(second * 1_000_000_000);
        line.accept(new Progress("working", second, 4));
      }
    }
    return bytes.toString(UTF_8);
  }

  @Test
  void longWorkIsShownNowAndThenAndWipedAtTheEnd() {
    assertThat(shown(true, 0, 2, 2, 3))
        .containsOnlyOnce("50%")
        .contains("75%")
        .endsWith("\r\033[K");
  }

  @Test
  void shortWorkAndPipesStayQuiet() {
    assertThat(shown(true, 0)).isEmpty();
    assertThat(shown(false, 0, 2, 3)).isEmpty();
  }
}
