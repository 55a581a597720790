package org.pgcl.dsl.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.testing.ExpressionProperties;

class SamplesTest implements ExpressionProperties {
  /** The states fill more than one word of a set. */
  @Property(seed = "1", tries = 100, edgeCases = EdgeCasesMode.NONE)
  void findsWhereAFormulaHoldsAsStatesAreAdded(
      @ForAll("conditions") Expr condition,
      @ForAll @Size(66) List<@From("states") Valuation> states) {
    Formula formula = new Meaning().formula(condition);
    Samples samples = new Samples();
    for (Valuation state : states) {
      samples.add(state);
      for (Formula tested : List.of(formula, formula.not())) {
        assertThat(samples.where(tested))
            .isEqualTo(SampleSet.of(samples.states().size(), i -> states.get(i).holds(tested)));
      }
    }
  }
}
