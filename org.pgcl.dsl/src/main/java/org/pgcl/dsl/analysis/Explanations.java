package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Knowledge;
import org.pgcl.dsl.calculus.Trace;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.solver.SmtLib;
import org.pgcl.dsl.synthesis.Phrasing;
import org.pgcl.dsl.synthesis.Readback;

/** Reads an explanation off the very trace and checks that made an attempt. */
final class Explanations {
  /**
   * In longer programs the expectations are shown as computed, since shortening asks the solver.
   */
  private static final int MOST_SHORTENED = 80;

  private static final int LONGEST_TEXT = 2000;

  private Explanations() {}

  static Explanation of(Attempt attempt, Phrasing phrasing) {
    Trace trace = attempt.proof().trace();
    Knowledge knowledge = attempt.context().knowledge();
    List<Statement> statements =
        new ArrayList<>(Statements.all(Statement.class, attempt.context().program().body()));
    statements.removeIf(s -> !trace.covers(s) || s instanceof Statement.Block);
    boolean shorten = statements.size() <= MOST_SHORTENED;
    List<Explanation.Step> steps = new ArrayList<>();
    for (Statement statement : statements) {
      steps.add(
          new Explanation.Step(
              statement.span(),
              text(trace.before(statement), knowledge.before(statement), phrasing, shorten),
              text(trace.after(statement), knowledge.after(statement), phrasing, shorten)));
    }
    return new Explanation(steps, attempt.checks().stream().map(Explanations::describe).toList());
  }

  private static String text(Quantity value, Facts facts, Phrasing phrasing, boolean shorten) {
    Expr expr =
        shorten
            ? phrasing.briefly(value, facts)
            : phrasing.readback(Readback.Style.EXACT).of(value);
    return Printer.abbreviate(expr, LONGEST_TEXT);
  }

  private static Explanation.Check describe(Check check) {
    Explanation.Outcome outcome =
        check.failure() == null
            ? Explanation.Outcome.PROVED
            : check.failure().code() == Code.SOLVER_UNKNOWN
                ? Explanation.Outcome.UNKNOWN
                : Explanation.Outcome.FAILED;
    String script = check.query() == null ? null : SmtLib.script(check.query().get());
    return new Explanation.Check(check.span(), check.rule(), check.claim(), outcome, script);
  }
}
