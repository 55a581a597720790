package org.pgcl.dsl.typing;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.Infix;
import org.pgcl.dsl.pgcl.InfixOperator;
import org.pgcl.dsl.pgcl.Weighted;
import org.pgcl.dsl.syntax.Spans;

/** Recognises a right-hand side of the form {@code a : p + b : q}. */
public final class Outcomes {
  private Outcomes() {}

  /** Its summands if each is a value with a probability; otherwise none. */
  public static List<Weighted> of(Expression rightHandSide) {
    List<Weighted> outcomes = new ArrayList<>();
    return collect(rightHandSide, outcomes) ? outcomes : List.of();
  }

  private static boolean collect(Expression expression, List<Weighted> outcomes) {
    Expression bare = Spans.bare(expression);
    if (bare instanceof Weighted outcome) {
      outcomes.add(outcome);
      return true;
    }
    return bare instanceof Infix sum
        && sum.getOperators().stream().allMatch(InfixOperator.ADD::equals)
        && sum.getOperands().stream().allMatch(summand -> collect(summand, outcomes));
  }
}
