package org.pgcl.dsl.api;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analyzer;
import org.pgcl.dsl.analysis.Request.Product;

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

  /** An instance whose solver starts at once, in the background. */
  public static Pgcl create() {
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
