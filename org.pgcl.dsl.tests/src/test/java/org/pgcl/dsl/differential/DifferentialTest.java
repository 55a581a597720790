package org.pgcl.dsl.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Verdict;

/**
 * Random programs that are small enough to solve exactly: no answer may contradict the solution.
 * The system properties {@code hunt.count} and {@code hunt.seed} set how many, and the first seed.
 */
class DifferentialTest {
  private static final int USUAL_COUNT = 300;
  private static final int COUNT = Integer.getInteger("hunt.count", USUAL_COUNT);
  private static final long FIRST_SEED = Long.getLong("hunt.seed", 0);
  private static final int REPORT_EVERY = 100;
  private static final int MOST_FOULS = 5;

  private static final Pgcl PGCL = Pgcl.createLazily();

  @AfterAll
  static void closeSolver() {
    PGCL.close();
  }

  @Test
  void noAnswerIsWrong() {
    Multiset<Verdict> verdicts = EnumMultiset.create(Verdict.class);
    List<String> fouls = new ArrayList<>();
    for (int done = 1; done <= COUNT && fouls.size() < MOST_FOULS; done++) {
      long seed = FIRST_SEED + done - 1;
      Specimen specimen = RandomClaim.from(Dice.seeded(seed));
      try {
        verdicts.add(new Referee(specimen).judge(PGCL));
      } catch (Referee.Foul foul) {
        fouls.add(report(seed, specimen, foul));
        System.out.println(fouls.get(fouls.size() - 1));
      }
      if (done % REPORT_EVERY == 0 || done == COUNT) {
        System.out.printf("%d programs: %s, %d wrong%n", done, verdicts, fouls.size());
      }
    }
    assertThat(fouls).isEmpty();
    if (COUNT >= USUAL_COUNT) {
      assertThat(verdicts.count(Verdict.VERIFIED)).isGreaterThan(COUNT / 4);
      assertThat(verdicts.count(Verdict.REFUTED)).isGreaterThan(COUNT / 20);
      assertThat(verdicts.count(Verdict.UNPROVED)).isGreaterThan(COUNT / 20);
      assertThat(verdicts.count(Verdict.INVALID)).isGreaterThan(COUNT / 100);
    }
  }

  private static String report(long seed, Specimen specimen, Referee.Foul foul) {
    Specimen small =
        Shrinker.shrink(specimen, s -> foulOn(s).filter(f -> f.kind.equals(foul.kind)).isPresent());
    String again =
        foulOn(small).map(Throwable::getMessage).orElse("not again: " + foul.getMessage());
    return "seed %d, shrunk to%n%s%s%n".formatted(seed, small.text(), again);
  }

  private static Optional<Referee.Foul> foulOn(Specimen specimen) {
    try {
      new Referee(specimen).judge(PGCL);
      return Optional.empty();
    } catch (Referee.Foul foul) {
      return Optional.of(foul);
    }
  }
}
