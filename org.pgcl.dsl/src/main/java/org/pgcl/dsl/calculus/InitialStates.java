package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;

/** The facts at the start: ranges and requirements, which some state must meet. */
final class InitialStates {
  private InitialStates() {}

  static Facts of(Program program, Ranges ranges, Ledger ledger, Prover prover) {
    Facts facts = Facts.NONE.within(ranges.of(program.variables()));
    boolean empty = false;
    for (Declaration declaration : program.declarations()) {
      if (prover.excludes(Facts.NONE, Formula.all(ranges.of(declaration.variable())))) {
        empty = true;
        String message = "no value of `" + declaration.variable() + "` lies in this range";
        ledger.record(vacuous(declaration.span(), message, "check the order of its ends"));
      }
    }
    // Header lines come in any order, so one requirement may shield an earlier one.
    List<Expr> requirements = new ArrayList<>(program.requirements());
    requirements.sort(Comparator.comparing(expr -> !ledger.isAlwaysDefined(expr)));
    for (Expr requirement : requirements) {
      Formula condition = ledger.condition(facts, requirement);
      if (!empty && prover.quick().prove(facts, condition.not()).isProved()) {
        empty = true;
        ledger.record(
            vacuous(
                requirement.span(),
                "no initial state meets this, so every goal would hold",
                "compare it with the types, the ranges and the other `requires`"));
      }
      facts = facts.assume(condition);
    }
    return facts;
  }

  private static Check vacuous(Span span, String message, String help) {
    return Check.failed(
        Obligation.WELL_DEFINED,
        "there is an initial state",
        Finding.of(Code.VACUOUS, span, message).withHelp(help));
  }
}
