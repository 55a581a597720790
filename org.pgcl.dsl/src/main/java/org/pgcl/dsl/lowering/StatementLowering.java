package org.pgcl.dsl.lowering;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.pgcl.Adversary;
import org.pgcl.dsl.pgcl.Annotation;
import org.pgcl.dsl.pgcl.AnnotationKind;
import org.pgcl.dsl.pgcl.Arm;
import org.pgcl.dsl.pgcl.Assign;
import org.pgcl.dsl.pgcl.Braces;
import org.pgcl.dsl.pgcl.Charge;
import org.pgcl.dsl.pgcl.CoinFlip;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.If;
import org.pgcl.dsl.pgcl.OpenChoice;
import org.pgcl.dsl.pgcl.Skip;
import org.pgcl.dsl.pgcl.Uniform;
import org.pgcl.dsl.pgcl.Weighted;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statement.Branch;
import org.pgcl.dsl.program.Statement.Outcome;
import org.pgcl.dsl.program.Statement.Owner;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.typing.Outcomes;

/** Turns the well-typed statements of one model into core statements. */
final class StatementLowering {
  private static final int WIDEST_RANGE = 10_000;
  private static final int MOST_DRAWN_VALUES = 500_000;
  private static final int DEEPEST_INDUCTION = 10_000;

  private final ExpressionLowering expressions;
  private int drawnValues;

  StatementLowering(ExpressionLowering expressions) {
    this.expressions = expressions;
  }

  Statement block(List<Command> commands, Span span) {
    List<Statement> statements = new ArrayList<>();
    for (Command command : commands) {
      statements.add(lower(command));
    }
    return new Statement.Block(statements, span);
  }

  private Statement lower(Command command) {
    return command instanceof Adversary adversary
        ? lower(adversary.getChoice(), Owner.ADVERSARY, Spans.of(command))
        : lower(command, Owner.CONTROLLER, Spans.of(command));
  }

  private Statement lower(Command command, Owner owner, Span span) {
    if (command instanceof Skip) {
      return new Statement.Block(List.of(), span);
    } else if (command instanceof Braces braces) {
      return block(braces.getCommands(), span);
    } else if (command instanceof Charge tick) {
      return new Statement.Tick(expressions.lower(tick.getAmount()), span);
    } else if (command instanceof Assign assignment) {
      DeclaredVariable target = (DeclaredVariable) assignment.getTarget();
      return new Statement.Assignment(
          ExpressionLowering.variable(target), outcomes(assignment), span);
    } else if (command instanceof CoinFlip flip) {
      Expr probability = expressions.lower(flip.getProbability());
      return new Statement.Flip(probability, lower(flip.getLeft()), lower(flip.getRight()), span);
    } else if (command instanceof OpenChoice choice) {
      List<Branch> branches = new ArrayList<>();
      for (Command block : choice.getBlocks()) {
        Span unwritten = new Span(Spans.of(block).offset(), 0);
        branches.add(new Branch(new Expr.Truth(true, unwritten), lower(block)));
      }
      return new Statement.Choice(owner, branches, span);
    } else if (command instanceof If branching) {
      return branching.isGuarded() ? choice(branching, owner, span) : conditional(branching, span);
    }
    return loop((While) command, span);
  }

  private Statement choice(If choice, Owner owner, Span span) {
    List<Branch> branches = new ArrayList<>();
    branches.add(new Branch(expressions.lower(choice.getGuard()), lower(choice.getBody())));
    for (Arm arm : choice.getArms()) {
      branches.add(new Branch(expressions.lower(arm.getGuard()), lower(arm.getBody())));
    }
    return new Statement.Choice(owner, branches, span);
  }

  private Statement conditional(If conditional, Span span) {
    Expr guard = expressions.lower(conditional.getGuard());
    Statement then = lower(conditional.getBody());
    Statement otherwise =
        conditional.getOtherwise() == null
            ? new Statement.Block(List.of(), new Span(span.end(), 0))
            : lower(conditional.getOtherwise());
    return new Statement.Conditional(guard, then, otherwise, span);
  }

  private Statement loop(While loop, Span span) {
    Map<AnnotationKind, Expr> single = new EnumMap<>(AnnotationKind.class);
    List<Expr> maintains = new ArrayList<>();
    Statement.Induction induction = null;
    for (Annotation annotation : loop.getAnnotations()) {
      Expression value = annotation.getValue();
      switch (annotation.getKind()) {
        case MAINTAINS -> maintains.add(expressions.lower(value));
        case INDUCTION -> induction = new Statement.Induction(depth(value), Spans.of(annotation));
        default -> single.put(annotation.getKind(), expressions.lower(value));
      }
    }
    Statement.Annotations annotations =
        new Statement.Annotations(
            single.get(AnnotationKind.INVARIANT),
            maintains,
            single.get(AnnotationKind.RANKING),
            single.get(AnnotationKind.VARIANT),
            induction);
    Span head = Spans.join(span, Spans.of(loop.getGuard()));
    return new Statement.Loop(
        expressions.lower(loop.getGuard()), annotations, lower(loop.getBody()), head, span);
  }

  private int depth(Expression source) {
    Rational depth = expressions.constant(source).orElseThrow();
    if (depth.signum() <= 0) {
      throw new Refusal(Code.TYPE, source, "the depth of an induction must be at least 1");
    }
    if (depth.compareTo(Rational.of(DEEPEST_INDUCTION)) > 0) {
      String message = "the depth of an induction can be at most " + DEEPEST_INDUCTION;
      throw new Refusal(Code.LIMIT, source, message);
    }
    return depth.numerator().intValueExact();
  }

  private List<Outcome> outcomes(Assign assignment) {
    Uniform draw = assignment.getUniform();
    if (draw != null) {
      List<Expr> values = draw.isInterval() ? interval(draw) : expressions.lower(draw.getValues());
      return equallyLikely(values, Spans.of(draw));
    }
    List<Weighted> weighted = Outcomes.of(assignment.getValue());
    if (weighted.isEmpty()) {
      Expr value = expressions.lower(assignment.getValue());
      return equallyLikely(List.of(value), value.span());
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Weighted outcome : weighted) {
      Expr value = expressions.lower(outcome.getValue());
      outcomes.add(new Outcome(value, expressions.lower(outcome.getProbability())));
    }
    return outcomes;
  }

  private static List<Outcome> equallyLikely(List<Expr> values, Span span) {
    Expr share = Expr.number(Rational.of(1, values.size()), span);
    return values.stream().map(value -> new Outcome(value, share)).toList();
  }

  private List<Expr> interval(Uniform draw) {
    Rational low = expressions.constant(draw.getValues().get(0)).orElseThrow();
    Rational high = expressions.constant(draw.getValues().get(1)).orElseThrow();
    if (low.compareTo(high) > 0) {
      throw new Refusal(Code.TYPE, draw, "this range is empty: its lower end comes first");
    }
    if (high.subtract(low).compareTo(Rational.of(WIDEST_RANGE)) >= 0) {
      throw new Refusal(Code.LIMIT, draw, "`unif` can span at most " + WIDEST_RANGE + " values");
    }
    Span span = Spans.of(draw);
    List<Expr> values = new ArrayList<>();
    for (Rational value = low; value.compareTo(high) <= 0; value = value.add(Rational.ONE)) {
      // A huge number takes the room of many small ones.
      drawnValues += 1 + value.numerator().bitLength() / 256;
      if (drawnValues > MOST_DRAWN_VALUES) {
        String message = "all `unif`s of a file can span at most " + MOST_DRAWN_VALUES + " values";
        throw new Refusal(Code.LIMIT, draw, message);
      }
      values.add(Expr.number(value, span));
    }
    return values;
  }
}
