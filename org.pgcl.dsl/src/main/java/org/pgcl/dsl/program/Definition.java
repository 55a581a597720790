package org.pgcl.dsl.program;

import java.util.List;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Variable;

/**
 * A {@code const} or {@code fun}. All its uses share this object, which is equal only to itself.
 */
public final class Definition {
  private static final int MAX_USES = 20_000;

  private final String name;
  private final List<Variable> formals;
  private final Expr body;

  public Definition(String name, List<Variable> formals, Expr body) {
    this.name = name;
    this.formals = List.copyOf(formals);
    this.body = body;
  }

  /** For whoever expands calls: functions that each call the last twice have no end of them. */
  public static void requireFewUses(int distinctUses) {
    if (distinctUses > MAX_USES) {
      throw new LimitExceeded(
          "the definitions here expand to more than " + MAX_USES + " different calls");
    }
  }

  public String name() {
    return name;
  }

  public List<Variable> formals() {
    return formals;
  }

  public Expr body() {
    return body;
  }
}
