package org.pgcl.dsl.export.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.testing.RandomExpressions;

class TranslationTest {
  @Provide
  Arbitrary<Expr> finite() {
    return RandomExpressions.any(3)
        .filter(expr -> !Expressions.contains(expr, Expr.Infinity.class::isInstance));
  }

  @Provide
  Arbitrary<Valuation> states() {
    return RandomExpressions.states();
  }

  @Property(seed = "1", tries = 6000)
  void aPlainExpressionHasTheSameValue(
      @ForAll("finite") Expr expr, @ForAll("states") Valuation state) {
    Translation translation =
        new Translation("a test", Map.of(RandomExpressions.S, state.value(RandomExpressions.S)));
    List<Expr> forms =
        expr.sort() == Sort.BOOL
            ? List.of(translation.condition(expr))
            : List.of(translation.number(expr).quotient(), translation.quantity(expr));

    assertThat(Expressions.contains(forms.get(0), TranslationTest::isForeign)).isFalse();
    RandomExpressions.value(expr, state)
        .ifPresent(
            value ->
                forms.forEach(
                    form -> assertThat(RandomExpressions.value(form, state)).contains(value)));
  }

  /** What a model checker lacks, or would round. */
  private static boolean isForeign(Expr expr) {
    if (!(expr instanceof Expr.Apply apply)) {
      return expr instanceof Expr.Literal literal && !literal.value().isInteger();
    }
    return switch (apply.operator()) {
      case INDICATOR, ABS -> true;
      case SUBTRACT -> apply.sort() == Sort.NAT;
      case MODULO -> apply.operand(1).sort() != Sort.NAT;
      default -> apply.sort() == Sort.BOOL && comparesQuotients(apply);
    };
  }

  private static boolean comparesQuotients(Expr.Apply comparison) {
    return comparison.operands().stream()
        .anyMatch(side -> side instanceof Expr.Apply apply && apply.operator() == Operator.DIVIDE);
  }
}
