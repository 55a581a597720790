package org.pgcl.dsl.ide.api;

import java.time.Duration;

/**
 * What the user has chosen. Start from {@link #DEFAULT}.
 *
 * @param timeout for a verdict, and again for the strategies
 * @param delay the pause in typing after which a proof starts
 * @param expectationHints whether hints show the expectations and the inferred annotations
 * @param guardHints whether hints show the guards that synthesis would write
 */
public record Settings(
    Duration timeout,
    Trigger trigger,
    Duration delay,
    boolean expectationHints,
    boolean guardHints) {

  /** 30 seconds, a proof 150 ms after each edit, and all hints. */
  public static final Settings DEFAULT =
      new Settings(Duration.ofSeconds(30), Trigger.ON_EDIT, Duration.ofMillis(150), true, true);

  /** When a changed text is proved. */
  public enum Trigger {
    ON_EDIT,
    ON_SAVE
  }

  public Settings withTimeout(Duration limit) {
    return new Settings(limit, trigger, delay, expectationHints, guardHints);
  }

  public Settings withTrigger(Trigger when) {
    return new Settings(timeout, when, delay, expectationHints, guardHints);
  }

  public Settings withDelay(Duration pause) {
    return new Settings(timeout, trigger, pause, expectationHints, guardHints);
  }

  public Settings withHints(boolean expectations, boolean guards) {
    return new Settings(timeout, trigger, delay, expectations, guards);
  }
}
