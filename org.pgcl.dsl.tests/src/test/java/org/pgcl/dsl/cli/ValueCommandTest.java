package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.cli.Invocation.pgcl;
import static org.pgcl.dsl.cli.Invocation.withInput;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class ValueCommandTest {
  static final String NIM = "../examples/nim.pgcl";

  @Test
  void givesExactFractions() {
    Invocation run = pgcl("value", NIM, "--at", "N=14,x=0", "--at", "turn=1", "--json");
    assertThat(run.status()).isZero();
    JsonObject json = run.json().get(0);
    assertThat(json.get("min").getAsString()).isEqualTo("1/81");
    assertThat(json.get("max").getAsString()).isEqualTo("80/81");
    assertThat(json.get("exact").getAsBoolean()).isTrue();
    assertThat(json.get("states").getAsInt()).isGreaterThan(14);
  }

  @Test
  void needsNoStateWhereAllIsWrittenFirst() {
    String boldPlay =
        """
        nat m [0, 8];
        maximize probability(m = 8) >= 0.256;
        m := 3;
        while (0 < m < 8) {
          if true -> { { m := m + 1 } [2/5] { m := m - 1 } }
          [] 2 <= m <= 6 -> { { m := m + 2 } [2/5] { m := m - 2 } }
          [] 3 <= m <= 5 -> { { m := m + 3 } [2/5] { m := m - 3 } }
          [] m = 4 -> { { m := 8 } [2/5] { m := 0 } }
        }
        """;
    assertThat(withInput(boldPlay, "value", "-").out()).contains("max  32/125", "min  608/6305");
  }

  @Test
  void saysWhenItHasOnlyBounds() {
    String walk = "nat x; prove terminates; while (x > 0) { x := unif{x - 1, x + 1} }";
    Invocation text = withInput(walk, "value", "-", "--at", "x=1", "--max-states", "100");
    assertThat(text.status()).isZero();
    assertThat(text.out()).contains("bounds", "export");
    JsonObject json =
        withInput(walk, "value", "-", "--at", "x=1", "--max-states", "100", "--json").json().get(0);
    assertThat(json.get("exact").getAsBoolean()).isFalse();
    assertThat(json.get("min").getAsDouble()).isStrictlyBetween(0.98, 1.0);
    assertThat(json.get("max").getAsString()).isEqualTo("1");
  }

  @Test
  void takesAnotherGoal() {
    Invocation run = pgcl("value", NIM, "--at", "N=1,x=0,turn=2", "--goal", "minimize expected(x)");
    assertThat(run.out()).contains("expected(x)", "min  1\n", "max  3\n");
  }

  @Test
  void namesABadValueAtItsDeclaration() {
    Invocation run = pgcl("value", NIM, "--at", "N=14,x=0,turn=3");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("error[initial-state]", "`turn`", "nat turn [1, 2];");
  }

  @Test
  void refusesWrongUsage() {
    assertThat(pgcl("value", NIM, "--at", "N=14", "x=0").err()).contains("commas");
    assertThat(pgcl("value", NIM, "--max-states", "0").err()).contains("--max-states");
    assertThat(pgcl("value", "nowhere.pgcl").err()).contains("error[unreadable]");
  }
}
