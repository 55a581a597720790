package org.pgcl.dsl.syntax;

import static org.pgcl.dsl.syntax.SyntaxErrors.error;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.pgcl.Annotation;
import org.pgcl.dsl.pgcl.AnnotationKind;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.HeaderLine;
import org.pgcl.dsl.pgcl.InfixOperator;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Terminates;
import org.pgcl.dsl.pgcl.Uniform;
import org.pgcl.dsl.pgcl.Verb;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/** The rules of syntax that the grammar leaves open: what may stand where, and how often. */
public final class StructureRules {
  private final List<Finding> findings = new ArrayList<>();

  private StructureRules() {}

  /** The faults of a model that was parsed without error. */
  public static List<Finding> check(Model model) {
    StructureRules rules = new StructureRules();
    rules.header(model);
    for (TreeIterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (element instanceof While loop) {
        rules.annotations(loop);
      } else if (element instanceof Uniform draw) {
        rules.uniform(draw);
      } else if (element instanceof Expression) {
        all.prune();
      }
    }
    return rules.findings;
  }

  /** The goals of a model; a valid one has at most one. */
  public static List<GoalLine> goals(Model model) {
    return model.getHeader().stream()
        .filter(GoalLine.class::isInstance)
        .map(GoalLine.class::cast)
        .toList();
  }

  private void header(Model model) {
    int bodyStart =
        model.getCommands().isEmpty()
            ? Integer.MAX_VALUE
            : Spans.of(model.getCommands().get(0)).offset();
    for (HeaderLine line : model.getHeader()) {
      if (Spans.of(line).offset() > bodyStart) {
        report(
            Spans.of(line),
            "`" + Spans.token(line, 0).text() + "` cannot come after a statement",
            "move this line to the header, before the first statement");
      }
    }
    List<GoalLine> goals = goals(model);
    goals.forEach(this::goal);
    goals.stream()
        .skip(1)
        .forEach(goal -> report(Spans.of(goal), "a file has at most one goal", "remove one"));
  }

  private void goal(GoalLine goal) {
    if (goal.getMeasure() instanceof Terminates) {
      if (goal.getVerb() != Verb.PROVE || goal.getThreshold() != null) {
        report(
            Spans.of(goal),
            "termination can only be proved, and takes no bound",
            "write `prove terminates` or `prove terminates positively`");
      }
    } else if (goal.getThreshold() != null) {
      relation(goal);
    } else if (goal.getVerb() == Verb.PROVE) {
      report(
          Spans.of(goal),
          "`prove` needs a bound",
          "add `<= ...` or `>= ...`, or use `minimize` or `maximize` to have one found");
    }
  }

  private void relation(GoalLine goal) {
    boolean upper = goal.getVerb() != Verb.MAXIMIZE;
    boolean lower = goal.getVerb() != Verb.MINIMIZE;
    InfixOperator given = goal.getRelation();
    if ((upper && given == InfixOperator.AT_MOST) || (lower && given == InfixOperator.AT_LEAST)) {
      return;
    }
    String allowed = upper && lower ? "`<=` or `>=`" : upper ? "`<=`" : "`>=`";
    report(
        Spans.tokenAfter(goal.getMeasure()).span(),
        "`" + goal.getVerb() + "` takes its bound with " + allowed + ", not with `" + given + "`",
        upper && lower
            ? "write " + allowed
            : "write " + allowed + ", or use `prove` for a bound on every strategy");
  }

  private void annotations(While loop) {
    Set<AnnotationKind> seen = EnumSet.noneOf(AnnotationKind.class);
    for (Annotation annotation : loop.getAnnotations()) {
      AnnotationKind kind = annotation.getKind();
      if (!seen.add(kind) && kind != AnnotationKind.MAINTAINS) {
        report(
            Spans.of(annotation),
            "this loop already has its `" + kind + "`",
            "remove one; only `maintains` may be repeated");
      }
    }
  }

  private void uniform(Uniform draw) {
    List<Expression> values = draw.getValues();
    if (draw.isInterval() && values.size() != 2) {
      String list = Spans.text(draw, Spans.of(values.get(0), values.get(values.size() - 1)));
      findings.add(
          error(Spans.of(draw), "`unif(low, high)` takes the two ends of a range")
              .withHelp("to draw from a list of values, use braces: `unif{a, b, c}`")
              .withReplacement("unif{" + list + "}"));
    }
  }

  private void report(Span span, String message, String help) {
    findings.add(error(span, message).withHelp(help));
  }
}
