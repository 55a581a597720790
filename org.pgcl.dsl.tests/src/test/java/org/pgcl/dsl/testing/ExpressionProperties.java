package org.pgcl.dsl.testing;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.program.Expr;

/** The generators that properties of expressions name. */
public interface ExpressionProperties {
  @Provide
  default Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3);
  }

  @Provide
  default Arbitrary<Expr> numbers() {
    return RandomExpressions.reals(3);
  }

  @Provide
  default Arbitrary<Expr> integers() {
    return RandomExpressions.integers(2);
  }

  @Provide
  default Arbitrary<Expr> conditions() {
    return RandomExpressions.conditions(2);
  }

  @Provide
  default Arbitrary<Valuation> states() {
    return RandomExpressions.states();
  }
}
