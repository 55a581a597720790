package org.pgcl.dsl.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;

/**
 * Decides one claim by trying Z3's procedures in turn, each with a growing budget. A proof comes
 * only from a script that every counterexample would satisfy; a counterexample only from exact
 * evaluation.
 */
final class Portfolio {
  private static final int FIRST_MILLIS = 4_000;
  private static final int FIRST_STEPS = 1_200_000;
  private static final int SHORT_CUT_SHARE = 8;
  private static final int GROWTH = 6;
  private static final int MOST_REFINEMENTS = 6;
  private static final int SMALL_EXPONENT = 4;

  private record Attempt(Protocol.Method method, boolean overReals) {}

  private static final List<Attempt> LINEAR =
      List.of(
          new Attempt(Protocol.Method.INCREMENTAL, false),
          new Attempt(Protocol.Method.PREPROCESSED, false));
  private static final List<Attempt> NONLINEAR =
      List.of(
          new Attempt(Protocol.Method.PREPROCESSED, false),
          new Attempt(Protocol.Method.NLSAT, true),
          new Attempt(Protocol.Method.NLSAT, false));

  private final SolverSession session;
  private final Formula claim;
  private final Effort effort;
  private Formula violation;
  private long millis;
  private long steps = FIRST_STEPS;
  private String reason = "gave up";

  Portfolio(SolverSession session, Formula claim, Effort effort) {
    this.session = session;
    this.claim = claim;
    this.effort = effort;
    this.violation = claim.not();
    this.millis = effort == Effort.QUICK ? session.patience(FIRST_MILLIS) : FIRST_MILLIS;
  }

  Answer decide() {
    Answer early = byPlainPowers();
    if (early != null) {
      return early;
    }
    violation = violation.and(PowerFacts.basic(claim));
    try {
      return tryInTurn();
    } catch (LimitExceeded inAModel) {
      return new Answer.Unknown("came upon numbers that are too large");
    }
  }

  /** One short try. The plain form is mostly easier, but can hide how two powers are related. */
  private @Nullable Answer byPlainPowers() {
    if (claim.atoms(Atom.Kind.POWER).isEmpty()) {
      return null;
    }
    try {
      Formula plain = PlainPowers.in(claim);
      SmtScript script = new SmtScript(plain.not().and(PowerFacts.basic(plain)), false);
      Protocol.Method method =
          script.isLinear() ? Protocol.Method.INCREMENTAL : Protocol.Method.WITHOUT_BASES;
      long allowed = Math.min(millis / 2, session.millisLeft() / SHORT_CUT_SHARE);
      Reply reply = session.run(script, method, allowed, FIRST_STEPS / 2);
      return reply.status() == Reply.Status.UNSATISFIABLE ? new Answer.Proved() : confirm(reply);
    } catch (LimitExceeded tooManyCases) {
      return null;
    }
  }

  private Answer tryInTurn() {
    // One hard claim must leave time for the others, and for a search for a refutation.
    long reserve = session.millisLeft() / 2;
    SmtScript exact = new SmtScript(violation, false);
    List<Attempt> open = new ArrayList<>(exact.isLinear() ? LINEAR : NONLINEAR);
    do {
      for (Attempt attempt : List.copyOf(open)) {
        millis = Math.min(millis, Math.max(session.millisLeft() - reserve, 1));
        SmtScript script = attempt.overReals() ? new SmtScript(violation, true) : exact;
        Reply reply = run(script, attempt.method());
        Answer answer = interpret(reply, attempt);
        if (answer != null) {
          return answer;
        }
        if (reply.status() == Reply.Status.SATISFIABLE && !attempt.overReals()) {
          return new Answer.Unknown(reason);
        }
        if (reply.status() == Reply.Status.SATISFIABLE || !reason.equals(Reply.OUT_OF_TIME)) {
          open.remove(attempt);
        }
      }
      millis *= GROWTH;
      steps *= GROWTH;
    } while (effort == Effort.FULL && !open.isEmpty() && session.millisLeft() > reserve);
    return new Answer.Unknown(reason);
  }

  private Reply run(SmtScript script, Protocol.Method method) {
    Reply reply = session.run(script, method, millis, steps > Integer.MAX_VALUE ? 0 : (int) steps);
    if (reply.status() == Reply.Status.UNKNOWN) {
      reason = reply.reason();
    }
    return reply;
  }

  private @Nullable Answer interpret(Reply reply, Attempt attempt) {
    return switch (reply.status()) {
      case UNSATISFIABLE -> new Answer.Proved();
      case UNKNOWN -> null;
      case SATISFIABLE -> {
        Answer confirmed = confirm(reply);
        yield confirmed != null || attempt.overReals()
            ? confirmed
            : repair(reply, attempt.method());
      }
    };
  }

  /** Follows up a model that exact evaluation rejects. */
  private @Nullable Answer repair(Reply first, Protocol.Method method) {
    if (claim.atoms(Atom.Kind.POWER).isEmpty()) {
      reason = "found only irrational counterexamples";
      return withRationalValues(first, method);
    }
    Formula small = violation.and(PowerFacts.smallExponents(claim, SMALL_EXPONENT));
    Answer found = confirm(run(new SmtScript(small, false), method));
    Reply reply = first;
    for (int round = 0; found == null && round < MOST_REFINEMENTS; round++) {
      Formula refined =
          violation
              .and(PowerFacts.ordering(claim))
              .and(PowerFacts.at(claim, new Valuation(reply.model())));
      if (refined.equals(violation)) {
        break;
      }
      violation = refined;
      reply = run(new SmtScript(violation, false), method);
      found = reply.status() == Reply.Status.UNSATISFIABLE ? new Answer.Proved() : confirm(reply);
    }
    reason = "cannot decide these powers";
    return found;
  }

  /** Fixes one irrational value after another at a nearby fraction, and solves for the rest. */
  private @Nullable Answer withRationalValues(Reply first, Protocol.Method method) {
    Formula narrowed = violation;
    Reply reply = first;
    while (!reply.irrational().isEmpty()) {
      Variable variable = reply.irrational().iterator().next();
      Rational nearby = new Valuation(reply.model()).value(variable).rounded(3);
      narrowed = narrowed.and(Comparisons.equal(Term.of(variable), Term.of(nearby)));
      reply = run(new SmtScript(narrowed, false), method);
    }
    return confirm(reply);
  }

  private @Nullable Answer confirm(Reply reply) {
    if (reply.status() != Reply.Status.SATISFIABLE) {
      return null;
    }
    for (int digits : reply.irrational().isEmpty() ? List.of(0) : List.of(1, 2, 4, 10)) {
      Map<Variable, Rational> values = new TreeMap<>(reply.model());
      reply.irrational().forEach(v -> values.computeIfPresent(v, (key, x) -> x.rounded(digits)));
      if (refutes(values)) {
        return new Answer.Counterexample(new Valuation(values));
      }
    }
    return null;
  }

  private boolean refutes(Map<Variable, Rational> values) {
    try {
      return values.entrySet().stream().allMatch(e -> fits(e.getKey().sort(), e.getValue()))
          && !new Valuation(values).holds(claim);
    } catch (LimitExceeded hugePower) {
      return false;
    }
  }

  private static boolean fits(Sort sort, Rational value) {
    return sort == Sort.REAL || (value.isInteger() && (sort == Sort.INT || value.signum() >= 0));
  }
}
