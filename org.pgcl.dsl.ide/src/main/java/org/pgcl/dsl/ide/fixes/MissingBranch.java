package org.pgcl.dsl.ide.fixes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.model.Choices;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Adversary;
import org.pgcl.dsl.pgcl.Arm;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.If;
import org.pgcl.dsl.pgcl.Infix;
import org.pgcl.dsl.pgcl.InfixOperator;
import org.pgcl.dsl.pgcl.Not;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.text.Lines;

/** Completes a guarded choice with a branch for the states in which no guard holds. */
final class MissingBranch {
  private static final Map<InfixOperator, InfixOperator> OPPOSITES =
      Map.of(
          InfixOperator.EQUAL, InfixOperator.UNEQUAL,
          InfixOperator.UNEQUAL, InfixOperator.EQUAL,
          InfixOperator.LESS, InfixOperator.AT_LEAST,
          InfixOperator.AT_LEAST, InfixOperator.LESS,
          InfixOperator.GREATER, InfixOperator.AT_MOST,
          InfixOperator.AT_MOST, InfixOperator.GREATER);

  private MissingBranch() {}

  static Optional<Edit> edit(ParsedText file, Region marked) {
    return file.startingAt(marked.offset(), Adversary.class)
        .map(Adversary::getChoice)
        .or(() -> file.startingAt(marked.offset(), If.class))
        .filter(If.class::isInstance)
        .map(choice -> edit(file, (If) choice, marked.offset()));
  }

  private static Edit edit(ParsedText file, If choice, int start) {
    String guard =
        Choices.guards(choice).stream()
            .map(existing -> negation(file, existing))
            .distinct()
            .collect(Collectors.joining(" & "));
    List<Arm> arms = choice.getArms();
    int lastOpener =
        arms.isEmpty()
            ? start
            : Spans.tokenAfter(arms.size() == 1 ? choice.getBody() : arms.get(arms.size() - 2))
                .offset();
    Lines lines = file.lines();
    String gap =
        lines.isFirstOnLine(lastOpener) ? lines.ending() + lines.indentation(lastOpener) : " ";
    return new Edit(file.region(choice).end(), 0, gap + "[] " + guard + " -> { skip }");
  }

  /** In a form that binds more tightly than {@code &}. */
  private static String negation(ParsedText file, Expression guard) {
    Expression bare = Spans.bare(guard);
    if (bare instanceof Not not) {
      return file.source(not.getOperand());
    }
    if (!(bare instanceof Infix infix)) {
      return "not " + file.source(bare);
    }
    InfixOperator opposite = OPPOSITES.get(infix.getOperators().get(0));
    List<Expression> sides = infix.getOperands();
    return opposite == null || sides.size() > 2
        ? "not (" + file.source(bare) + ")"
        : file.source(sides.get(0)) + " " + opposite.getLiteral() + " " + file.source(sides.get(1));
  }
}
