package org.pgcl.dsl.export.heyvl;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;

/** Writes the body of a HeyVL procedure. */
final class HeyVlStatements {
  private final Goal.Bound goal;
  private final Map<Variable, String> variables;
  private final Names names;
  private final HeyVlExpressions expressions;
  private final Function<Statement.Loop, String> annotations;
  private final StringBuilder text = new StringBuilder();
  private int depth = 1;

  HeyVlStatements(
      Goal.Bound goal,
      Map<Variable, String> variables,
      Names names,
      HeyVlExpressions expressions,
      Function<Statement.Loop, String> annotations) {
    this.goal = goal;
    this.variables = variables;
    this.names = names;
    this.expressions = expressions;
    this.annotations = annotations;
  }

  String of(Statement body) {
    write(body);
    return text.toString();
  }

  private void write(Statement statement) {
    Interrupted.check();
    if (statement instanceof Statement.Block block) {
      block.statements().forEach(this::write);
    } else if (statement instanceof Statement.Assignment assignment) {
      draw(assignment.target(), assignment.outcomes());
    } else if (statement instanceof Statement.Tick tick) {
      line(
          (goal.countsCost() ? "" : "// ")
              + "tick "
              + expressions.expectation(tick.amount())
              + ";");
    } else if (statement instanceof Statement.Flip flip) {
      either(toss(flip.probability()), () -> write(flip.left()), () -> write(flip.right()));
    } else if (statement instanceof Statement.Conditional conditional) {
      either(
          expressions.condition(conditional.guard()),
          () -> write(conditional.then()),
          () -> write(conditional.otherwise()));
    } else if (statement instanceof Statement.Choice choice) {
      Measure measure = Measure.of(goal);
      boolean isOurs = choice.owner() == Statement.Owner.CONTROLLER;
      choose(
          choice.branches(), isOurs ? measure.controllerMaximizes() : measure.adversaryMaximizes());
    } else if (statement instanceof Statement.Loop loop) {
      line(annotations.apply(loop));
      line("while " + expressions.condition(loop.guard()) + " {");
      nested(() -> write(loop.body()));
      line("}");
    }
  }

  /** A branch that is not enabled gets the value that its chooser likes least: 0, or infinity. */
  private void choose(List<Statement.Branch> branches, boolean maximizes) {
    if (branches.size() > 1) {
      int half = branches.size() / 2;
      either(
          maximizes ? "\\cup" : "\\cap",
          () -> choose(branches.subList(0, half), maximizes),
          () -> choose(branches.subList(half, branches.size()), maximizes));
      return;
    }
    Expr guard = branches.get(0).guard();
    if (!Expressions.isTrue(guard)) {
      line((maximizes ? "assert" : "assume") + " ?(" + expressions.condition(guard) + ");");
    }
    write(branches.get(0).body());
  }

  /** Tosses a coin between the two halves of the outcomes, and goes on in that half. */
  private void draw(Variable target, List<Statement.Outcome> outcomes) {
    if (outcomes.size() == 1) {
      line(
          variables.get(target)
              + " = "
              + expressions.value(outcomes.get(0).value(), target.sort())
              + ";");
      return;
    }
    List<Statement.Outcome> first = outcomes.subList(0, outcomes.size() / 2);
    Expr share = Expr.apply(Operator.DIVIDE, weight(first), weight(outcomes));
    either(
        toss(Evaluator.constant(share).map(value -> Expr.number(value, Span.NONE)).orElse(share)),
        () -> draw(target, first),
        () -> draw(target, outcomes.subList(first.size(), outcomes.size())));
  }

  private static Expr weight(List<Statement.Outcome> outcomes) {
    return outcomes.stream()
        .map(Statement.Outcome::probability)
        .reduce((sum, next) -> Expr.apply(Operator.ADD, sum, next))
        .orElseThrow();
  }

  private String toss(Expr probability) {
    String coin = names.fresh("coin");
    line("var " + coin + ": Bool = flip(" + expressions.probability(probability) + ");");
    return coin;
  }

  private void either(String test, Runnable then, Runnable otherwise) {
    line("if " + test + " {");
    nested(then);
    line("} else {");
    nested(otherwise);
    line("}");
  }

  private void nested(Runnable body) {
    depth++;
    body.run();
    depth--;
  }

  private void line(String line) {
    text.append("    ".repeat(depth)).append(line).append('\n');
  }
}
