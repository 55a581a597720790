package org.pgcl.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Explanation;
import org.pgcl.dsl.analysis.InferredAnnotation;
import org.pgcl.dsl.analysis.Strategy;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.text.TextEdit;

/** In the tables, ¶ is a line ending and ⇥ a tab. */
class StrategyEditsTest {
  private static final String HEADER = "nat x;¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      value = {
        "if true -> {} [] (x>1) -> {}        $ if x < 2 -> {} [] (x>1) -> {}",
        "if(true)->{}[]true->{}              $ if x < 2->{}[]true->{}",
        "if x /* a */ >= 0 -> {} [] true -> {} $ if x < 2 /* a */ -> {} [] true -> {}",
        "if x // a¶ >= 0 -> {} [] true -> {} $ if x < 2 // a¶  -> {} [] true -> {}",
        "{ skip } /* a */ [] {}              $ if x < 2 -> { skip } /* a */ [] true -> {}",
        "skip{}□{}                           $ skip if x < 2 -> {}□ true -> {}",
      })
  void onlyTheChangedGuardIsRewritten(String before, String after) {
    for (String ending : List.of("\n", "\r\n")) {
      String text = expand(HEADER + before, ending);
      Strategy strategy =
          new Strategy(List.of(new Strategy.Resolution(lastStatement(text), Map.of(0, "x < 2"))));
      assertThat(write(text, List.of(), strategy)).isEqualTo(expand(HEADER + after, ending));
    }
  }

  @Test
  void choiceWhoseGuardsStayTrueKeepsItsShortForm() {
    String text = "{} [] {}";
    Strategy strategy =
        new Strategy(List.of(new Strategy.Resolution(lastStatement(text), Map.of(1, "true"))));
    assertThat(write(text, List.of(), strategy)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      value = {
        "minimize /* a */ cost ≤ (1);   $ prove /* a */ cost ≤ (1);",
        "minimize cost; // a            $ prove cost <= x + 7; // a",
        "maximize expected(x)x := 1     $ prove expected(x) >= x + 7 x := 1",
      })
  void theGoalBecomesAClaim(String before, String after) {
    assertThat(write(expand(HEADER + before, "\n"), List.of(), new Strategy(List.of())))
        .isEqualTo(expand(HEADER + after, "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      value = {
        "while x>0 { skip }               $ while x>0 ranking x maintains true { skip }",
        "while x>0 invariant 1 → {¶}      $ while x>0 invariant 1 ranking x maintains true → {¶}",
        "while x>0 {¶⇥skip¶}              $ while x>0¶⇥ranking x¶⇥maintains true¶{¶⇥skip¶}",
        "while x>0 // a¶{¶}               $ while x>0 // a¶  ranking x¶  maintains true¶{¶}",
        "while x>0¶ invariant 1 // a¶{}   $ while x>0¶ invariant 1 // a¶ ranking x¶ maintains true¶{}",
        "¶  while x>0{ // a¶  }           $ ¶  while x>0¶    ranking x¶    maintains true¶  { // a¶  }",
      })
  void inferredAnnotationsFollowTheLoopsLayout(String before, String after) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = expand(HEADER + before, ending);
      Span loop = lastStatement(text);
      List<InferredAnnotation> inferred =
          List.of(
              new InferredAnnotation(loop, "ranking", "x"),
              new InferredAnnotation(loop, "maintains", "true"));
      assertThat(write(text, inferred, null)).isEqualTo(expand(HEADER + after, ending));
    }
  }

  private static String expand(String text, String ending) {
    return text.replace("¶", ending).replace("⇥", "\t");
  }

  private static Span lastStatement(String text) {
    List<Statement> statements = ((Statement.Block) Programs.lower(text).body()).statements();
    return statements.get(statements.size() - 1).span();
  }

  private static String write(String text, List<InferredAnnotation> inferred, Strategy strategy) {
    Analysis analysis =
        new Analysis(
            Verdict.VERIFIED,
            List.of(),
            "x + 7",
            false,
            inferred,
            strategy,
            null,
            Explanation.NONE);
    String written =
        TextEdit.apply(text, StrategyEdits.of(Programs.parse(text), analysis, strategy));
    assertThat(Programs.faults(written)).isEmpty();
    return written;
  }
}
