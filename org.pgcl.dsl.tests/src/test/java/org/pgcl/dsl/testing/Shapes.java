package org.pgcl.dsl.testing;

import java.util.List;
import java.util.stream.Collectors;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;

/** Prints core syntax in prefix form, so that a test sees how it is grouped. */
public final class Shapes {
  private Shapes() {}

  public static String of(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return list(apply.operator().symbol(), apply.operands().stream().map(Shapes::of).toList());
    } else if (expr instanceof Expr.Call call) {
      return list(
          "@" + call.definition().name(), call.arguments().stream().map(Shapes::of).toList());
    } else if (expr instanceof Expr.Literal literal) {
      return literal.value().toString();
    } else if (expr instanceof Expr.Truth truth) {
      return String.valueOf(truth.value());
    } else if (expr instanceof Expr.Read read) {
      return read.variable().name();
    }
    return expr instanceof Expr.Formal formal ? "#" + formal.index() : "inf";
  }

  public static String of(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return block.statements().stream().map(Shapes::of).collect(Collectors.joining(" ", "{", "}"));
    } else if (statement instanceof Statement.Assignment assignment) {
      return list(
          assignment.target() + ":=",
          assignment.outcomes().stream()
              .map(outcome -> of(outcome.value()) + ":" + of(outcome.probability()))
              .toList());
    } else if (statement instanceof Statement.Tick tick) {
      return list("tick", List.of(of(tick.amount())));
    } else if (statement instanceof Statement.Flip flip) {
      return list("flip", List.of(of(flip.probability()), of(flip.left()), of(flip.right())));
    } else if (statement instanceof Statement.Conditional test) {
      return list("if", List.of(of(test.guard()), of(test.then()), of(test.otherwise())));
    } else if (statement instanceof Statement.Choice choice) {
      return list(
          choice.owner().name(),
          choice.branches().stream().map(arm -> of(arm.guard()) + "->" + of(arm.body())).toList());
    }
    Statement.Loop loop = (Statement.Loop) statement;
    return list("while", List.of(of(loop.guard()), of(loop.body())));
  }

  private static String list(String head, List<String> parts) {
    return parts.isEmpty() ? head : "(" + head + " " + String.join(" ", parts) + ")";
  }
}
