package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.solver.Answer;

/** Finds subtractions on {@code nat} that stop at 0 where the user may not expect it. */
final class Truncations {
  /** A subtraction, the expression to report it on, where it is evaluated, and its true value. */
  private record Site(Expr.Apply subtraction, Expr place, Formula reached, Term difference) {
    Formula truncates() {
      return Comparisons.nonNegative(difference).not();
    }
  }

  /** Definitions that use each other can hold exponentially many sites; a few make the point. */
  private static final int MOST_CALLS = 200;

  private final Meaning meaning;
  private final Prover prover;
  private int callsLeft;

  Truncations(Meaning meaning, Prover prover) {
    this.meaning = meaning;
    this.prover = prover.quick();
  }

  /** Warnings on the subtractions that give 0 for a negative number whenever they are reached. */
  List<Finding> always(Facts facts, Expr expr) {
    List<Finding> warnings = new ArrayList<>();
    for (Site site : sites(expr, false)) {
      // A definition may well be meant to truncate at one of its uses.
      Facts known = site.place() instanceof Expr.Call ? Facts.NONE : facts;
      if (prover.knows(known, site.reached().implies(site.truncates()))
          && prover.prove(facts, site.reached().not()) instanceof Answer.Counterexample) {
        warnings.add(warning(site, " is always 0 here"));
      }
    }
    return warnings;
  }

  /** Warnings on the subtractions that can truncate and are part of the expression's value. */
  List<Finding> sometimes(Facts facts, Expr expr) {
    List<Finding> warnings = new ArrayList<>();
    for (Site site : sites(expr, true)) {
      Formula harmless = site.reached().and(site.truncates()).not();
      if (prover.prove(facts, harmless) instanceof Answer.Counterexample found) {
        String numbers = "it is 0, not " + found.state().value(site.difference());
        Finding warning = warning(site, " can be 0 where a negative number would fit");
        warnings.add(prover.shownAt(warning, found.state(), harmless.variables(), numbers));
      }
    }
    return warnings;
  }

  private static Finding warning(Site site, String complaint) {
    Expr.Apply written = site.subtraction();
    Expr signed =
        Expr.apply(
            Operator.ADD, Expr.apply(Operator.NEGATE, written.operand(1)), written.operand(0));
    boolean inDefinition = site.place() instanceof Expr.Call;
    String subject =
        inDefinition ? "a subtraction in " + Printer.quote(site.place()) : Printer.quote(written);
    return Finding.of(
            Code.TRUNCATED_SUBTRACTION,
            site.place().span(),
            subject + complaint + ", because subtraction on `nat` stops at 0")
        .withHelp(
            "for the signed difference, declare an operand `int`"
                + (inDefinition ? "" : ", or write " + Printer.quote(signed)));
  }

  private List<Site> sites(Expr expr, boolean valueOnly) {
    List<Site> sites = new ArrayList<>();
    callsLeft = MOST_CALLS;
    collect(expr, meaning, Formula.TRUE, valueOnly, sites);
    return sites;
  }

  private void collect(
      Expr expr, Meaning scope, Formula reached, boolean valueOnly, List<Site> sites) {
    if (valueOnly && expr.sort() == Sort.BOOL) {
      return;
    }
    if (expr instanceof Expr.Call call && callsLeft-- > 0) {
      call.arguments().forEach(argument -> collect(argument, scope, reached, valueOnly, sites));
      List<Site> inner = new ArrayList<>();
      collect(call.definition().body(), scope.inside(call), reached, valueOnly, inner);
      inner.forEach(s -> sites.add(new Site(s.subtraction(), call, s.reached(), s.difference())));
    } else if (expr instanceof Expr.Apply apply) {
      int count = valueOnly && apply.operator() == Operator.POWER ? 1 : apply.operands().size();
      for (int i = 0; i < count; i++) {
        Formula there = reached.and(Definedness.evaluates(apply, i, scope));
        collect(apply.operand(i), scope, there, valueOnly, sites);
      }
      if (apply.operator() == Operator.SUBTRACT && apply.sort() == Sort.NAT) {
        Term difference = scope.term(apply.operand(0)).subtract(scope.term(apply.operand(1)));
        if (!difference.interval().isNonNegative()) {
          sites.add(new Site(apply, apply, reached, difference));
        }
      }
    }
  }
}
