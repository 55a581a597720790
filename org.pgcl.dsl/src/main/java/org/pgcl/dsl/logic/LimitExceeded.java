package org.pgcl.dsl.logic;

/** A number or a term would grow past what can be handled. The message says which, for the user. */
public class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitExceeded(String message) {
    super(message);
  }
}
