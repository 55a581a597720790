package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;
import static org.pgcl.dsl.cli.Invocation.withInput;
import static org.pgcl.dsl.cli.ValueCommandTest.NIM;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class SimulateCommandTest {
  @Test
  void theStrategyMeetsItsBoundAndBeatsRandomPlay() {
    Invocation run = pgcl("simulate", NIM, "--at", "N=14,x=0,turn=1", "--seed", 5, "--json");
    assertThat(run.status()).isZero();
    JsonObject json = run.json().get(0);
    assertThat(80.0 / 81).isBetween(json.get("low").getAsDouble(), json.get("high").getAsDouble());
    assertThat(json.get("boundValue").getAsString()).isEqualTo("2/3");
    assertThat(json.getAsJsonObject("random").get("high").getAsDouble()).isLessThan(0.55);
  }

  @Test
  void aTraceNamesTheLinesOfTheSource() {
    String text = "nat x;\nminimize expected(x);\n{ x := 5 } []\n{ x := 2 }";
    Invocation run = withInput(text, "simulate", "-", "--trace", "--runs", 3);
    assertThat(run.out()).containsPattern("3:1 +branch 2\n +4:3 +x := 2\n").contains("at most 2");
  }

  @Test
  void countsTheRunsThatHitTheStepLimit() {
    String endless = "nat x; while (x = 0) { skip }";
    Invocation run =
        withInput(endless, "simulate", "-", "--at", "x=0", "--runs", 7, "--max-steps", 9, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get(0).get("outOfSteps").getAsInt()).isEqualTo(7);
    assertThat(run.json().get(0).get("steps").getAsInt()).isEqualTo(63);
  }

  @Test
  void withoutAStrategyOnlyRandomPlayIsShown() {
    String text = "nat x; maximize expected(x) >= 9; { x := 5 } [] { x := 2 }";
    Invocation run = withInput(text, "simulate", "-", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get(0).get("mean").isJsonNull()).isTrue();
    assertThat(run.json().get(0).getAsJsonObject("random").get("mean").getAsDouble())
        .isBetween(3.4, 3.6);
  }

  @Test
  void anInfiniteMeanIsStillJson() {
    Invocation run = withInput("prove expected(inf) <= inf; skip", "simulate", "-", "--json");
    assertThat(run.json().get(0).get("mean").getAsString()).isEqualTo("inf");
  }

  @Test
  void refusesBadInput() {
    assertThat(pgcl("simulate", NIM, "--at", "N=3,x=0").err()).contains("`turn`");
    assertThat(pgcl("simulate", NIM, "--runs", 0).status()).isEqualTo(2);
    assertThat(withInput("nat x; tick(1 / x)", "simulate", "-", "--at", "x=0").err())
        .contains("error[division-by-zero]");
  }
}
