package org.pgcl.dsl.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Worth;
import org.pgcl.dsl.inference.Suspects;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.BoundProof;
import org.pgcl.dsl.rules.Proof;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.solver.Answer;

/**
 * Shows a goal to be false from one initial state: by running the program from there in exact
 * arithmetic, or by a proved bound from the other side.
 */
final class Refutation {
  private static final long SHALLOW_TRANSITIONS = 600;
  private static final long LOOP_FREE_TRANSITIONS = 100_000;
  static final int SHALLOW_UNROLLING = 4;
  static final int DEEP_UNROLLING = 32;

  private static final List<Integer> SMALL_SIZES = List.of(1, 3);
  private static final List<Integer> WIDER_SIZES = List.of(2, 5, 12, 32, 128);
  private static final int SHORT_FRACTION = 24;

  private final Attempt attempt;
  private final ProofContext context;
  private final Goal.Bound goal;
  private final Expr threshold;
  private final ControlFlow flow;
  private final Suspects suspects;
  private final boolean upper;
  private final ExtendedRational beyond;

  private Refutation(Attempt attempt, Goal.Bound goal, Expr threshold) {
    this.attempt = attempt;
    this.context = attempt.context();
    this.goal = goal;
    this.threshold = threshold;
    this.flow = new ControlFlow(context.program());
    this.suspects = new Suspects(context, goal, context.meaning().quantity(threshold));
    this.beyond = new Valuation(Map.of()).value(Worth.mostFavourable(goal, context.meaning()));
    this.upper = goal.side() == Goal.Side.UPPER;
  }

  /** Empty for goals that cannot be false. */
  static Optional<Refutation> of(Attempt attempt) {
    Goal goal = attempt.context().program().goal();
    if (goal instanceof Goal.Termination) {
      Expr one = Expr.number(Rational.ONE, goal.span());
      return Optional.of(
          new Refutation(
              attempt, new Goal.Bound(false, Goal.Side.LOWER, one, false, one, goal.span()), one));
    }
    return goal instanceof Goal.Bound bound && bound.threshold() != null
        ? Optional.of(new Refutation(attempt, bound, bound.threshold()))
        : Optional.empty();
  }

  /** A search that is short enough to follow every failed proof. */
  Optional<Finding> quickly() {
    return fromLikelyStates().or(() -> byUnrolling(SHALLOW_UNROLLING));
  }

  Optional<Finding> fromLikelyStates() {
    List<Valuation> witnesses =
        attempt.checks().stream().map(Check::witness).filter(Objects::nonNull).toList();
    if (!hasLoops()) {
      return byRunning(witnesses, LOOP_FREE_TRANSITIONS)
          .or(this::byOppositeBound)
          .or(() -> byRunning(suspects.ofSizes(SMALL_SIZES), SHALLOW_TRANSITIONS))
          .or(() -> byRunning(widerSuspects(), SHALLOW_TRANSITIONS));
    }
    return byRunning(witnesses, SHALLOW_TRANSITIONS)
        .or(this::byOppositeBound)
        .or(() -> byRunning(suspects.ofSizes(SMALL_SIZES), SHALLOW_TRANSITIONS))
        .or(() -> upper ? Optional.empty() : byRunning(suspects.stuck(), SHALLOW_TRANSITIONS));
  }

  /** Lets the solver find a state from which so many rounds already miss the bound. */
  Optional<Finding> byUnrolling(int rounds) {
    return hasLoops()
        ? byRunning(suspects.byUnrolling(rounds), SHALLOW_TRANSITIONS * rounds)
        : Optional.empty();
  }

  private boolean hasLoops() {
    return !Statements.all(Statement.Loop.class, context.program().body()).isEmpty();
  }

  /** More and larger states than a quick search has time for. */
  List<Valuation> widerSuspects() {
    return suspects.ofSizes(WIDER_SIZES);
  }

  /** Needs no solver, and so may run beside a proof. */
  Optional<Finding> byRunning(List<Valuation> states, long transitions) {
    return states.stream().flatMap(state -> byRunning(state, transitions).stream()).findFirst();
  }

  /** What lies beyond the explored states is counted in the goal's favour. */
  private Optional<Finding> byRunning(Valuation state, long transitions) {
    try {
      if (!state.holds(context.knowledge().initial().constraints())) {
        return Optional.empty();
      }
      Mdp mdp = new Mdp(flow);
      Mdp.Action start = mdp.start(flow.state(state::value));
      mdp.explore(transitions);
      ExtendedRational value = Measure.of(goal).on(mdp, beyond).of(start);
      return judge(state, value, mdp.isComplete());
    } catch (Evaluator.Undefined | LimitExceeded noVerdict) {
      return Optional.empty();
    }
  }

  Optional<Finding> byOppositeBound() {
    boolean missesThreshold =
        attempt.failures().stream().anyMatch(f -> f.code() == Code.BOUND_NOT_MET);
    if (!missesThreshold || !Check.allProved(context.knowledge().checks())) {
      return Optional.empty();
    }
    Proof opposite = BoundProof.fromTheOtherSide(context.quick(), goal);
    if (!opposite.holds()) {
      return Optional.empty();
    }
    Quantity value = opposite.trace().before(context.program().body());
    return context.prover().prove(context.knowledge().initial(), suspects.meetsBound(value))
            instanceof Answer.Counterexample found
        ? judge(found.state(), found.state().value(value), false)
        : Optional.empty();
  }

  private Optional<Finding> judge(Valuation state, ExtendedRational value, boolean exact) {
    ExtendedRational bound = new Evaluator(state::value).value(threshold);
    if (upper ? value.compareTo(bound) <= 0 : value.compareTo(bound) >= 0) {
      return Optional.empty();
    }
    String shown = shorten(value, bound);
    String amount =
        (exact && shown.equals(value.toString()) ? "" : upper ? "at least " : "at most ") + shown;
    boolean hasChoices =
        !Statements.all(Statement.Choice.class, context.program().body()).isEmpty();
    String subject =
        !hasChoices
            ? "the program"
            : goal.synthesizes() ? "the best strategy" : "the worst strategy";
    boolean isBound = context.program().goal() instanceof Goal.Bound;
    Finding finding =
        isBound
            ? Finding.of(
                    Code.BOUND_NOT_MET,
                    threshold.span(),
                    goal.synthesizes() ? "no strategy meets this bound" : "this bound is false")
                .withHelp(
                    (upper ? "raise" : "lower")
                        + " the bound, or exclude this state with `requires`")
            : Finding.of(Code.NO_TERMINATION, goal.span(), "this program may run for ever");
    String numbers =
        isBound
            ? "the bound is " + bound + ", but " + subject + " gives " + amount
            : subject + " ends with probability " + amount;
    return Optional.of(
        context
            .prover()
            .shownAt(finding, state, Set.copyOf(context.program().variables()), numbers));
  }

  /** A long fraction as a decimal that is rounded towards the bound and still beyond it. */
  private String shorten(ExtendedRational value, ExtendedRational bound) {
    if (value.finite().isInteger() || value.toString().length() <= SHORT_FRACTION) {
      return value.toString();
    }
    BigDecimal numerator = new BigDecimal(value.finite().numerator());
    BigDecimal denominator = new BigDecimal(value.finite().denominator());
    for (int digits = 6; ; digits *= 2) {
      MathContext precision =
          new MathContext(digits, upper ? RoundingMode.FLOOR : RoundingMode.CEILING);
      String decimal = numerator.divide(denominator, precision).toPlainString();
      if (ExtendedRational.of(Rational.parse(decimal)).compareTo(bound) == value.compareTo(bound)) {
        return decimal;
      }
    }
  }
}
