package org.pgcl.dsl.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.testing.Programs;

class InitialStateTest {
  private static final String TEXT =
      """
      nat n [1, 5]; real p (0, 1]; bool b; int z; nat fresh [3, 9];
      requires z < n & fresh > z;
      maximize expected(fresh);
      fresh := n;
      if (b & z > 0) { { skip } [p] { fresh := 0 } }
      """;

  private static List<Finding> faults(String text, String state) {
    return catchThrowableOfType(
            Rejected.class, () -> InitialState.parse(Programs.lower(text), state))
        .findings();
  }

  @Test
  void readsEachTypeAndLetsAVariableThatIsWrittenFirstBeLeftOut() {
    InitialState start = InitialState.parse(Programs.lower(TEXT), " z = -2, p=0.25,b=true,n=5,");
    assertThat(start.shown()).hasToString("{n=5, p=1/4, b=true, z=-2}");
    assertThat(start.leftOut()).singleElement().hasToString("fresh");
    assertThat(start.value(start.leftOut().iterator().next())).hasToString("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          `n`     ~ p=1,b=true,z=0
          `q`     ~ n=1,p=1,b=true,z=0,q=1
          `n`     ~ n=1,p=1,b=true,z=0,n=1
          `n`     ~ n=6,p=1,b=true,z=0
          `n`     ~ n=0,p=1,b=true,z=-1
          `n`     ~ n=3/2,p=1,b=true,z=0
          `p`     ~ n=1,p=0,b=true,z=0
          `p`     ~ n=1,p=1/0,b=true,z=0
          `p`     ~ n=1,p=,b=true,z=0
          `b`     ~ n=1,p=1,b=1,z=0
          `z`     ~ n=1,p=1,b=true,z=true
          `fresh` ~ n=1,p=1,b=true,z=0,fresh=-1
          `7`     ~ n=1,p=1,b=true,z=0,7
          `z < n` ~ n=1,p=1,b=true,z=1
          """)
  void namesWhatIsWrong(String name, String state) {
    assertThat(faults(TEXT, state))
        .singleElement()
        .matches(fault -> fault.code() == Code.INITIAL_STATE && fault.message().contains(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          maximize expected(x); skip
          maximize expected(x); { x := 1 } [1/2] { skip }
          maximize expected(x); while (false) { x := 1 }
          x := x + 1
          const c := x; tick(c)
          """)
  void needsAVariableThatSomePathReadsFirst(String rest) {
    String text = "nat x; " + rest;
    assertThat(faults(text, ""))
        .singleElement()
        .matches(fault -> Programs.excerpt(text, fault.span()).equals("x"));
  }
}
