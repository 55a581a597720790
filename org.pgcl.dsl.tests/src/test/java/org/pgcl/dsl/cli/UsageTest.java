package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "check -h",
        "synth --help",
        "explain --help",
        "fmt --help",
        "lsp --help",
        "help fmt"
      })
  void helpHasExamples(String line) {
    Invocation run = pgcl((Object[]) line.split(" "));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Usage: pgcl", "Examples:\n  pgcl ");
  }

  @Test
  void theVersionNamesZ3s() {
    assertThat(pgcl("--version").out()).matches("pgcl \\d\\S+ \\(Z3 \\d+(\\.\\d+)+\\)\n");
  }

  @ParameterizedTest
  @CsvSource({
    "check, ../examples/reroll.pgcl",
    "synth, ../examples/reroll.pgcl",
    "synth, ../examples/reroll.pgcl ../examples/monty_hall.pgcl",
    "check, help @missing check"
  })
  void aCallWithoutOptionsIsOneWithTheirDefaults(String command, String files) {
    Invocation plain = pgcl((Object[]) (command + " " + files).split(" "));
    assertThat(plain.out() + plain.err()).contains(files.split(" "));
    assertThat(plain).isEqualTo(pgcl((Object[]) (command + " --timeout 60 " + files).split(" ")));
  }

  @Test
  void noArgumentsGiveTheHelpAsAnError() {
    assertThat(pgcl()).isEqualTo(new Invocation(2, "", pgcl("--help").out()));
  }

  @ParameterizedTest
  @CsvSource({
    "chek a.pgcl, `pgcl check`",
    "a.pgcl, `pgcl check a.pgcl`",
    "help snyth, pgcl --help",
    "check --jsn a.pgcl, `--json`",
    "check --deterministic a.pgcl, `pgcl synth --deterministic`",
    "--json check a.pgcl, `pgcl check --json`",
    "check, FILE",
    "check - -, only once",
    "explain a.pgcl b.pgcl, one file",
    "check --timeout 0 a.pgcl, positive",
    "check --timeout=-1 a.pgcl, positive",
    "check --timeout NaN a.pgcl, positive",
    "check a.pgcl --goal, --goal"
  })
  void wrongUsageSaysWhatToTry(String line, String hint) {
    Invocation run = pgcl((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("pgcl: error: ").contains(hint, "--help");
  }

  @ParameterizedTest
  @CsvSource({"20, PT20S", "0.25, PT0.25S", "1e-999999999, PT0.001S", "1e999999999, P365D"})
  void aTimeoutIsInSeconds(String text, Duration expected) {
    assertThat(new ProofOptions.Seconds().convert(text)).isEqualTo(expected);
  }

  @Test
  void theEnvironmentCanForbidColour() {
    assertThat(Streams.allowsColour(Map.of("NO_COLOR", "", "TERM", "xterm"))).isTrue();
    assertThat(Streams.allowsColour(Map.of("NO_COLOR", "1"))).isFalse();
    assertThat(Streams.allowsColour(Map.of("TERM", "dumb"))).isFalse();
  }
}
