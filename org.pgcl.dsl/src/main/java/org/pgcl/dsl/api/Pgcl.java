package org.pgcl.dsl.api;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analyzer;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.generator.Engine;

/**
 * Checks programs and synthesizes strategies. One instance serves any number of calls from any
 * number of threads; close it to end the solver's processes. No call throws on bad input.
 */
public final class Pgcl implements AutoCloseable {
  private @Nullable Analyzer analyzer;
  private boolean isClosed;

  private Pgcl(@Nullable Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  /** An instance whose solver and parser start at once, in the background. */
  public static Pgcl create() {
    Language.prepare();
    return new Pgcl(new Analyzer());
  }

  /** An instance whose solver starts with the first call that needs it. */
  public static Pgcl createLazily() {
    return new Pgcl(null);
  }

  /** Checks syntax, names and types only. The verdict is invalid, or else unproved. */
  public Result parse(Source source) {
    return Call.run(source, Call::parse);
  }

  /** Proves the goal. */
  public Result check(Source source, Options options) {
    return prove(source, options, Set.of());
  }

  /**
   * Proves the goal and, if it is verified, gives the strategy as {@link Result#program()}. For a
   * {@code prove} goal or none, that is the source with its inferred annotations written in.
   */
  public Result synthesize(Source source, Options options) {
    Product strategy =
        options.deterministic() ? Product.DETERMINISTIC_STRATEGY : Product.PERMISSIVE_STRATEGY;
    return prove(source, options, Set.of(strategy));
  }

  /** Proves the goal and records how, as {@link Result#explanation()}. */
  public Result explain(Source source, Options options) {
    return prove(source, options, Set.of(Product.EXPLANATION));
  }

  /**
   * Lays the text out, as {@link Result#program()}. With a syntax error that is null and the
   * verdict is invalid; otherwise the verdict is verified, which here says nothing of the goal.
   */
  public Result format(Source source) {
    return Call.run(source, Call::format);
  }

  /**
   * Works out the least and the greatest value of the goal's measure from one state, without the
   * solver. When the timeout has passed, the result is the bounds at hand.
   */
  public ValueResult value(Source source, ValueRequest request, Options options) {
    return experiment(
        source, options, work -> work.value(request), result -> new ValueResult(result, null));
  }

  /**
   * Proves the goal and runs the program from one state: under the synthesized strategy, and with
   * random choices. The timeout covers the proof alone.
   */
  public SimulationResult simulate(Source source, SimulationRequest request, Options options) {
    Analyzer engine = analyzer();
    return experiment(
        source,
        options,
        work -> work.simulate(request, engine::analyze),
        result -> new SimulationResult(result, null));
  }

  /**
   * Writes the source or its strategy in another language, as {@link Result#program()}. That is
   * null if it is refused. The verdict is unproved where the export needed no proof.
   */
  public Result export(Source source, Options options, Export export) {
    Engine engine = (program, request) -> analyzer().analyze(program, request);
    return Call.run(source, call -> call.publish(options, file -> file.export(engine, export)));
  }

  /**
   * Proves the goal and gives a web page on it, whatever the verdict, as {@link Result#program()}.
   *
   * @param at the initial state to draw the pictures around; null to have one picked
   */
  public Result report(Source source, Options options, @Nullable String at) {
    Engine engine = analyzer()::analyze;
    return Call.run(source, call -> call.publish(options, file -> file.report(engine, at)));
  }

  /** The version of Z3, such as {@code 4.14.1}. */
  public String solverVersion() {
    return analyzer().solverVersion();
  }

  /** Ends the solver. A later call that needs it throws an {@link IllegalStateException}. */
  @Override
  public synchronized void close() {
    isClosed = true;
    if (analyzer != null) {
      analyzer.close();
    }
  }

  private Result prove(Source source, Options options, Set<Product> products) {
    Analyzer engine = analyzer();
    return Call.run(source, call -> call.prove(engine::analyze, options, products));
  }

  private static <T> T experiment(
      Source source, Options options, Function<Experiment, T> work, Function<Result, T> failed) {
    return Call.run(
        source,
        call ->
            call.open(
                options,
                (file, input) -> work.apply(new Experiment(call, file, input, options)),
                failed),
        failed);
  }

  private synchronized Analyzer analyzer() {
    if (isClosed) {
      throw new IllegalStateException("this Pgcl is closed");
    }
    if (analyzer == null) {
      analyzer = new Analyzer();
    }
    return analyzer;
  }
}
