package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;

/** Copies a program with other annotations on its loops. Spans stay, and identify the loops. */
final class Annotating {
  private final Function<Statement.Loop, Statement.Annotations> annotations;

  private Annotating(Function<Statement.Loop, Statement.Annotations> annotations) {
    this.annotations = annotations;
  }

  static Program copy(
      Program program, Function<Statement.Loop, Statement.Annotations> annotations) {
    return new Program(
        program.declarations(),
        program.definitions(),
        program.requirements(),
        program.goal(),
        new Annotating(annotations).copy(program.body()));
  }

  /** With these facts added to the {@code maintains} of the loops at these spans. */
  static Program maintaining(Program program, Map<Span, List<Expr>> facts) {
    return copy(
        program,
        loop -> {
          Statement.Annotations old = loop.annotations();
          List<Expr> all = new ArrayList<>(old.maintains());
          all.addAll(facts.getOrDefault(loop.span(), List.of()));
          return new Statement.Annotations(
              old.invariant(), all, old.ranking(), old.variant(), old.induction());
        });
  }

  /** The expression as if it stood at {@code span}, so that checks on it have a place. */
  static Expr placed(Expr expr, Span span) {
    if (expr instanceof Expr.Apply apply) {
      return new Expr.Apply(apply.operator(), apply.operands(), apply.sort(), span);
    } else if (expr instanceof Expr.Read read) {
      return new Expr.Read(read.variable(), span);
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.definition(), call.arguments(), span);
    } else if (expr instanceof Expr.Truth truth) {
      return new Expr.Truth(truth.value(), span);
    }
    return expr instanceof Expr.Literal literal
        ? new Expr.Literal(literal.value(), literal.sort(), span)
        : new Expr.Infinity(span);
  }

  private Statement copy(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return new Statement.Block(
          block.statements().stream().map(this::copy).toList(), block.span());
    } else if (statement instanceof Statement.Flip flip) {
      return new Statement.Flip(
          flip.probability(), copy(flip.left()), copy(flip.right()), flip.span());
    } else if (statement instanceof Statement.Conditional test) {
      return new Statement.Conditional(
          test.guard(), copy(test.then()), copy(test.otherwise()), test.span());
    } else if (statement instanceof Statement.Choice choice) {
      List<Statement.Branch> branches =
          choice.branches().stream()
              .map(b -> new Statement.Branch(b.guard(), copy(b.body())))
              .toList();
      return new Statement.Choice(choice.owner(), branches, choice.span());
    } else if (statement instanceof Statement.Loop loop) {
      return new Statement.Loop(
          loop.guard(), annotations.apply(loop), copy(loop.body()), loop.head(), loop.span());
    }
    return statement;
  }
}
