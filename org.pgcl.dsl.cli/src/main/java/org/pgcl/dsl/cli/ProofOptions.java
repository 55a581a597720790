package org.pgcl.dsl.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Options;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that proves. */
final class ProofOptions {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "Take this goal in the place of the file's.")
  private @Nullable String goal;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up on a file after this long (default: 60).")
  private Duration timeout = Options.DEFAULT.timeout();

  Options options() {
    return Options.DEFAULT.withGoal(goal).withTimeout(timeout);
  }

  /** Reads a positive number of seconds. */
  static final class Seconds implements ITypeConverter<Duration> {
    private static final BigDecimal SHORTEST = new BigDecimal("0.001");

    /** A year is as good as for ever, and cannot overflow a deadline in nanoseconds. */
    private static final BigDecimal LONGEST = BigDecimal.valueOf(Duration.ofDays(365).toSeconds());

    @Override
    public Duration convert(String text) {
      BigDecimal seconds;
      try {
        seconds = new BigDecimal(text);
      } catch (NumberFormatException notANumber) {
        throw refusal(text);
      }
      if (seconds.signum() <= 0) {
        throw refusal(text);
      }
      BigDecimal millis = seconds.max(SHORTEST).min(LONGEST).movePointRight(3);
      return Duration.ofMillis(millis.setScale(0, RoundingMode.CEILING).longValueExact());
    }

    private static TypeConversionException refusal(String text) {
      return new TypeConversionException(
          "'" + text + "' is not a positive number of seconds, such as 10 or 0.5");
    }
  }
}
