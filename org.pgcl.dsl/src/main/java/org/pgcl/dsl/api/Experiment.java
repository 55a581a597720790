package org.pgcl.dsl.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.api.SimulationResult.Estimate;
import org.pgcl.dsl.api.SimulationResult.ProvedBound;
import org.pgcl.dsl.generator.Engine;
import org.pgcl.dsl.generator.Synthesizer;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.machine.Monitor;
import org.pgcl.dsl.machine.Payoff;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.simulation.Simulator;
import org.pgcl.dsl.simulation.Tally;
import org.pgcl.dsl.simulation.Trace;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.value.Enclosure;
import org.pgcl.dsl.value.Extremes;
import org.pgcl.dsl.value.Valuer;

/** A call that runs a program from one initial state. */
record Experiment(Call call, PgclResource file, Input input, Options options) {
  private static final int MOST_EVENTS = 10_000;
  private static final int DIGITS = 12;
  private static final int LONGEST_MEASURE = 60;

  ValueResult value(ValueRequest request) {
    return attempt(
        () -> {
          Program program = lower(file);
          Extremes found =
              Valuer.extremes(
                  program,
                  InitialState.parse(program, request.state()),
                  request.maxStates(),
                  options.timeout(),
                  monitor(request.progress()));
          return new ValueResult(
              call.failed(Verdict.UNPROVED, List.of()),
              new ValueResult.Values(
                  measure(program),
                  bounds(found.min()),
                  bounds(found.max()),
                  found.states(),
                  found.isComplete()));
        },
        result -> new ValueResult(result, null));
  }

  SimulationResult simulate(SimulationRequest request, Engine engine) {
    return attempt(
        () -> {
          Program program = lower(file);
          InitialState start = InitialState.parse(program, request.state());
          Result proof = prove(program, engine, request.progress());
          if (proof.verdict() == Verdict.INVALID) {
            return new SimulationResult(proof, null);
          }
          SimulationResult.Runs runs = runs(program, start, proof, request);
          return new SimulationResult(call.endedNow(proof), runs);
        },
        result -> new SimulationResult(result, null));
  }

  private <T> T attempt(Supplier<T> work, Function<Result, T> failed) {
    try {
      return work.get();
    } catch (Rejected rejected) {
      return failed.apply(call.failed(Verdict.INVALID, rejected.findings(), input));
    } catch (LimitExceeded limit) {
      String message = "this program is past a limit: " + limit.getMessage();
      Finding finding = Finding.of(Code.LIMIT, Span.NONE, message);
      return failed.apply(call.failed(Verdict.INVALID, List.of(finding)));
    } catch (Interrupted cancelled) {
      Finding finding = Finding.of(Code.SOLVER_UNKNOWN, Span.NONE, "the work was cancelled");
      return failed.apply(call.failed(Verdict.UNPROVED, List.of(finding)));
    }
  }

  private static Program lower(PgclResource resource) {
    Lowered lowered = Language.documents().lower(resource);
    Program program = lowered.program();
    if (program == null) {
      throw new Rejected(lowered.faults());
    }
    return program;
  }

  private Monitor monitor(Consumer<Progress> listener) {
    return (activity, done, total) -> {
      if (options.cancelled().getAsBoolean()) {
        throw new Interrupted();
      }
      listener.accept(new Progress(activity, done, total));
    };
  }

  /** A goal that bounds nothing has nothing to put beside the runs, and is left unproved. */
  private Result prove(Program program, Engine engine, Consumer<Progress> listener) {
    if (!(program.goal() instanceof Goal.Bound goal)) {
      return call.failed(Verdict.UNPROVED, List.of());
    }
    Product strategy =
        options.deterministic() ? Product.DETERMINISTIC_STRATEGY : Product.PERMISSIVE_STRATEGY;
    Options watched =
        options.withCancellation(
            () -> {
              listener.accept(new Progress("proving the goal", 0, 0));
              return options.cancelled().getAsBoolean();
            });
    return call.prove(
        file, input, engine, watched, goal.synthesizes() ? Set.of(strategy) : Set.of());
  }

  private SimulationResult.Runs runs(
      Program program, InitialState start, Result proof, SimulationRequest request) {
    String text = proof.program();
    Program strategy = text == null ? null : lower(Language.documents().parse(text));
    Program played = Objects.requireNonNullElse(strategy, program);
    Monitor monitor = monitor(request.progress());
    Function<Program, Simulator> simulator =
        code -> new Simulator(code, start, request.seed(), request.maxSteps());
    int threads = Runtime.getRuntime().availableProcessors();
    // The source goes first, so that a fault is reported at a place that the user can see.
    Estimate random = estimate(simulator.apply(program).sample(request.runs(), threads, monitor));
    return new SimulationResult.Runs(
        measure(program),
        Synthesizer.asksForStrategy(program),
        strategy == null
            ? null
            : estimate(simulator.apply(strategy).sample(request.runs(), threads, monitor)),
        random,
        proof.verdict() == Verdict.VERIFIED ? bound(played, start) : null,
        request.traces()
            ? trace(simulator.apply(played).trace(MOST_EVENTS, monitor), program)
            : null);
  }

  private static Estimate estimate(Tally tally) {
    return new Estimate(
        tally.mean(),
        tally.low(),
        tally.high(),
        tally.runs(),
        tally.steps(),
        tally.outOfSteps(),
        tally.tooLong());
  }

  private static @Nullable ProvedBound bound(Program proved, InitialState start) {
    if (!(proved.goal() instanceof Goal.Bound goal) || goal.threshold() == null) {
      return null;
    }
    return start
        .evaluate(goal.threshold())
        .map(value -> new ProvedBound(goal.side() == Goal.Side.UPPER, value.toString()))
        .orElse(null);
  }

  /** A strategy has the statements of its source, so they share their places. */
  private SimulationResult.Trace trace(Trace trace, Program source) {
    ControlFlow flow = new ControlFlow(source);
    List<SimulationResult.Event> events =
        trace.events().stream()
            .map(
                event ->
                    new SimulationResult.Event(
                        input.locate(flow.place(event.place()).statement().span()), event.effect()))
            .toList();
    return new SimulationResult.Trace(events, trace.steps(), trace.isFinished(), trace.worth());
  }

  private static String measure(Program program) {
    Payoff payoff = Payoff.of(program);
    if (!(program.goal() instanceof Goal.Bound)) {
      return "probability of termination";
    } else if (payoff.countsCost()) {
      return "cost";
    }
    return payoff.isProbability() && payoff.post() instanceof Expr.Apply indicator
        ? "probability(" + Printer.abbreviate(indicator.operand(0), LONGEST_MEASURE) + ")"
        : "expected(" + Printer.abbreviate(payoff.post(), LONGEST_MEASURE) + ")";
  }

  private static ValueResult.Bounds bounds(Enclosure value) {
    return value.isExact()
        ? new ValueResult.Bounds(value.low().toString(), value.low().toString())
        : new ValueResult.Bounds(
            decimal(value.low(), RoundingMode.FLOOR), decimal(value.high(), RoundingMode.CEILING));
  }

  private static String decimal(ExtendedRational value, RoundingMode direction) {
    if (value.isInfinite()) {
      return value.toString();
    }
    BigDecimal rounded =
        new BigDecimal(value.finite().numerator())
            .divide(
                new BigDecimal(value.finite().denominator()), new MathContext(DIGITS, direction))
            .stripTrailingZeros();
    return Math.abs(rounded.scale()) <= DIGITS ? rounded.toPlainString() : rounded.toString();
  }
}
