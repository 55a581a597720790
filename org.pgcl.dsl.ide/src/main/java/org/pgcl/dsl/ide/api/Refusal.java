package org.pgcl.dsl.ide.api;

/** A request that cannot be met. The message tells the user why. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason);
  }
}
