package org.pgcl.dsl.api;

/**
 * Checks programs and synthesizes strategies. One instance serves any number of calls from any
 * number of threads; close it to end the solver's processes. No call throws on bad input.
 */
public final class Pgcl implements AutoCloseable {
  private Pgcl() {}

  /** An instance whose solver starts at once, in the background. */
  public static Pgcl create() {
    return new Pgcl();
  }

  /** An instance whose solver starts with the first call that needs it. */
  public static Pgcl createLazily() {
    return new Pgcl();
  }

  /** Checks syntax, names and types only. The verdict is invalid, or else unproved. */
  public Result parse(Source source) {
    throw notWired();
  }

  /** Proves the goal. */
  public Result check(Source source, Options options) {
    throw notWired();
  }

  /** Proves the goal and, if it is verified, gives the strategy as {@link Result#program()}. */
  public Result synthesize(Source source, Options options) {
    throw notWired();
  }

  /** Proves the goal and records how, as {@link Result#explanation()}. */
  public Result explain(Source source, Options options) {
    throw notWired();
  }

  /**
   * Lays the text out, as {@link Result#program()}. With a syntax error that is null and the
   * verdict is invalid; otherwise the verdict is verified, which here says nothing of the goal.
   */
  public Result format(Source source) {
    throw notWired();
  }

  /** The version of Z3, such as {@code 4.14.1}. */
  public String solverVersion() {
    throw notWired();
  }

  @Override
  public void close() {}

  private static UnsupportedOperationException notWired() {
    return new UnsupportedOperationException("the language is not wired in yet");
  }
}
