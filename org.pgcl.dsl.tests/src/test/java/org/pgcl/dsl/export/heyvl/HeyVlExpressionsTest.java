package org.pgcl.dsl.export.heyvl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.RandomExpressions;

class HeyVlExpressionsTest {
  private static final Map<Variable, String> NAMES =
      Names.ascii("ite").of(Programs.lower(RandomExpressions.HEADER).variables());

  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3);
  }

  @Provide
  Arbitrary<Expr> finite() {
    return expressions()
        .filter(expr -> !Expressions.contains(expr, Expr.Infinity.class::isInstance));
  }

  @Provide
  Arbitrary<Valuation> states() {
    return RandomExpressions.states();
  }

  @Property(seed = "1", tries = 3000)
  void anExpressionIsWellTypedAndKeepsItsValue(
      @ForAll("finite") Expr expr, @ForAll("states") Valuation state) {
    Map<String, HeyVlReader.Value> values = new HashMap<>();
    NAMES.forEach(
        (key, name) ->
            values.put(name, new HeyVlReader.Value(Type.of(key.sort()), state.value(key))));
    String text = new HeyVlExpressions(NAMES, new HashSet<>()).value(expr, expr.sort());

    HeyVlReader.Value found = HeyVlReader.evaluate(text, values);

    assertThat(found.type().join(Type.of(expr.sort()))).as(text).isEqualTo(Type.of(expr.sort()));
    RandomExpressions.value(expr, state)
        .ifPresent(value -> assertThat(found.number()).as(text).isEqualTo(value.finite()));
  }

  @Property(seed = "1", tries = 3000)
  void takingInfinityOutKeepsTheValue(
      @ForAll("expressions") Expr expr, @ForAll("states") Valuation state) {
    Infinities.Split split = Infinities.split(expr);
    Expr joined =
        Expr.apply(Operator.ITE, split.isInfinite(), new Expr.Infinity(Span.NONE), split.finite());

    RandomExpressions.value(expr, state)
        .ifPresent(value -> assertThat(RandomExpressions.value(joined, state)).contains(value));
  }
}
