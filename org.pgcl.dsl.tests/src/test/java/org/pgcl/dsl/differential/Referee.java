package org.pgcl.dsl.differential;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Diagnostic.Severity;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.mdp.Configuration;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.testing.Programs;

/** Holds the product's answers on one specimen against the truth. */
final class Referee {
  /** Inference would search to the end of any limit. A short one can only cost verdicts. */
  private static final Duration INFERENCE_LIMIT = Duration.ofMillis(1500);

  private static final Duration LIMIT = Duration.ofSeconds(20);

  /** An answer that contradicts the truth. Shrinking keeps the {@code kind}. */
  static final class Foul extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String kind;

    Foul(String kind, Object detail) {
      super(kind + ": " + detail);
      this.kind = kind;
    }
  }

  private final Specimen specimen;
  private final Program program;
  private final List<Map<String, Rational>> starts;

  Referee(Specimen specimen) {
    this.specimen = specimen;
    this.program = Programs.lower(specimen.text());
    this.starts =
        specimen.space().states().stream().filter(s -> Exact.isInitial(program, s)).toList();
  }

  /** The product's verdict, unless one of its answers is a {@link Foul}. */
  Verdict judge(Pgcl pgcl) {
    Measure measure = Exact.measureOf(program);
    List<Optional<ExtendedRational>> exact =
        Exact.values(program, measure, specimen.space().states());
    require(
        ValueIteration.confirms(exact, program, measure, specimen.space()),
        "value iteration disagrees with the exact values",
        exact);
    Source source = Source.of("random.pgcl", specimen.text());
    Options options =
        Options.DEFAULT.withTimeout(specimen.needsInference() ? INFERENCE_LIMIT : LIMIT);
    Result result = pgcl.synthesize(source, options);
    judge(result, false);
    if (result.verdict() == Verdict.VERIFIED && synthesizes()) {
      judge(pgcl.synthesize(source, options.withDeterministic(true)), true);
    }
    return result.verdict();
  }

  void judge(Result result, boolean deterministic) {
    List<Diagnostic> errors =
        result.diagnostics().stream().filter(d -> d.severity() == Severity.ERROR).toList();
    require(errors.stream().noneMatch(d -> d.code().equals("internal")), "internal error", errors);
    if (result.verdict() == Verdict.VERIFIED) {
      List<Map<String, Rational>> misses = misses(program, program);
      require(misses.isEmpty(), "verified, but false", misses);
      judgeOutput(result.program(), deterministic);
    } else if (result.verdict() == Verdict.REFUTED) {
      List<Map<String, Rational>> misses = misses(program, program);
      require(
          errors.stream().anyMatch(error -> isOnGoal(error) && misses.contains(stateOf(error))),
          "refuted, but not false from the state shown",
          errors);
    } else if (result.verdict() == Verdict.INVALID) {
      require(errors.stream().anyMatch(this::showsAFault), "invalid without a fault", errors);
    }
  }

  private boolean synthesizes() {
    return program.goal() instanceof Goal.Bound goal && goal.synthesizes();
  }

  /** The initial states from which {@code run} is ill defined, or misses the bound of a claim. */
  private List<Map<String, Rational>> misses(Program run, Program claim) {
    List<Optional<ExtendedRational>> values = Exact.values(run, Exact.measureOf(run), starts);
    return IntStream.range(0, starts.size())
        .filter(i -> values.get(i).filter(v -> meets(v, claim.goal(), starts.get(i))).isEmpty())
        .mapToObj(starts::get)
        .toList();
  }

  /** With finitely many states, what ends almost surely does so in finite expected time. */
  private static boolean meets(ExtendedRational value, Goal goal, Map<String, Rational> state) {
    if (!(goal instanceof Goal.Bound bound)) {
      return value.equals(ExtendedRational.ONE);
    }
    int order =
        bound.threshold() == null ? 0 : value.compareTo(Exact.at(state).value(bound.threshold()));
    return bound.side() == Goal.Side.UPPER ? order <= 0 : order >= 0;
  }

  private void judgeOutput(String text, boolean deterministic) {
    Program output = Programs.lower(text);
    boolean isProve = !(output.goal() instanceof Goal.Bound goal && goal.synthesizes());
    require(isProve, "the output asks for a strategy", text);
    require(misses(output, program).isEmpty(), "a remaining strategy misses the bound", text);
    require(misses(output, output).isEmpty(), "the output's own goal is false", text);
    Mdp mdp = new Mdp(new ControlFlow(output));
    Exact.explore(mdp, starts);
    ControlFlow input = new ControlFlow(program);
    for (int node = 0; node < mdp.size(); node++) {
      Configuration at = mdp.configuration(node);
      if (mdp.flow().place(at.place()).statement() instanceof Statement.Choice choice) {
        Evaluator state = mdp.flow().evaluator(at.state());
        List<Integer> kept = Steps.enabled(choice, state);
        List<Integer> given =
            Steps.enabled((Statement.Choice) input.place(at.place()).statement(), state);
        boolean steered = synthesizes() && choice.owner() == Statement.Owner.CONTROLLER;
        require(given.containsAll(kept), "a guard is weaker than it was", text);
        require(steered || kept.equals(given), "a choice that is not ours has changed", text);
        require(!(steered && deterministic) || kept.size() == 1, "not deterministic", text);
      }
    }
  }

  private boolean isOnGoal(Diagnostic error) {
    return covers(program.goal().span(), error) && !error.state().isEmpty();
  }

  /** The state need not be reachable: the conditions are asked of all that the facts allow. */
  private boolean showsAFault(Diagnostic error) {
    if (error.state().isEmpty() || !isDefinednessCode(error.code())) {
      return false;
    }
    Map<String, Rational> state = stateOf(error);
    if (isOnGoal(error) && program.goal() instanceof Goal.Bound goal) {
      Statement measuring = new Statement.Tick(goal.post(), goal.span());
      return !Steps.isDefined(measuring, state);
    }
    return Statements.all(Statement.class, program.body()).stream()
        .filter(each -> !(each instanceof Statement.Block) && covers(each.span(), error))
        .reduce((outer, inner) -> inner)
        .filter(statement -> !Steps.isDefined(statement, state))
        .isPresent();
  }

  private static boolean isDefinednessCode(String code) {
    return Set.of("guards-incomplete", "probability-range", "division-by-zero", "negative-value")
        .contains(code);
  }

  private static boolean covers(Span span, Diagnostic error) {
    return span.offset() <= error.location().offset() && error.location().offset() < span.end();
  }

  private static Map<String, Rational> stateOf(Diagnostic error) {
    return Maps.transformValues(
        error.state(), text -> Rational.parse(text.replace("true", "1").replace("false", "0")));
  }

  private static void require(boolean holds, String kind, Object detail) {
    if (!holds) {
      throw new Foul(kind, detail);
    }
  }
}
