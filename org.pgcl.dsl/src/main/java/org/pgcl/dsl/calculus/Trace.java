package org.pgcl.dsl.calculus;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Statement;

/** The expectations before and after statements, as a transformer last computed them. */
public final class Trace {
  private final IdentityHashMap<Statement, Quantity> before = new IdentityHashMap<>();
  private final IdentityHashMap<Statement, Quantity> after = new IdentityHashMap<>();

  void record(Statement statement, Quantity pre, Quantity post) {
    before.put(statement, pre);
    after.put(statement, post);
  }

  public boolean covers(Statement statement) {
    return before.containsKey(statement);
  }

  public Quantity before(Statement statement) {
    return Objects.requireNonNull(before.get(statement));
  }

  public Quantity after(Statement statement) {
    return Objects.requireNonNull(after.get(statement));
  }
}
