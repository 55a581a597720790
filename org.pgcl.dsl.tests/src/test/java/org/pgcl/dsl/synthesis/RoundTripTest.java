package org.pgcl.dsl.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.testing.RandomExpressions.value;

import java.util.Map;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.testing.ExpressionProperties;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.RandomExpressions;
import org.pgcl.dsl.testing.Shapes;

/** What is printed is read back as what was meant. */
@PropertyDefaults(tries = 1500, edgeCases = EdgeCasesMode.NONE)
class RoundTripTest implements ExpressionProperties {
  private static Expr printAndParse(Expr expr) {
    return Programs.expression(RandomExpressions.HEADER, Printer.print(expr));
  }

  private static Expr writeOut(Quantity quantity, Readback.Style style) {
    return printAndParse(new Readback(style, Set.of(), Map.of()).of(quantity));
  }

  @Property(seed = "1")
  void printingThenParsingGivesTheSameExpression(@ForAll("expressions") Expr expr) {
    Expr again = printAndParse(expr);
    assertThat(Shapes.of(again)).isEqualTo(Shapes.of(expr));
    assertThat(again.sort()).isEqualTo(expr.sort());
    assertThat(new Meaning().quantity(again)).isEqualTo(new Meaning().quantity(expr));
  }

  @Property(seed = "2")
  void theExactStyleKeepsTheValue(
      @ForAll("expressions") Expr expr, @ForAll("states") Valuation state) {
    Quantity quantity = new Meaning().quantity(expr);
    Quantity again = new Meaning().quantity(writeOut(quantity, Readback.Style.EXACT));
    assertThat(state.value(again)).isEqualTo(state.value(quantity));
  }

  @Property(seed = "3")
  void theTotalStyleIsDefinedEverywhere(
      @ForAll("expressions") Expr expr, @ForAll("states") Valuation state) {
    Quantity quantity = new Meaning().quantity(expr);
    assertThat(value(writeOut(quantity, Readback.Style.TOTAL), state))
        .contains(state.value(quantity));
  }
}
