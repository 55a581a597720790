package org.pgcl.dsl.program;

import java.util.List;
import org.pgcl.dsl.logic.Variable;

/**
 * A {@code const} or {@code fun}. All its uses share this object, which is equal only to itself.
 */
public final class Definition {
  private final String name;
  private final List<Variable> formals;
  private final Expr body;

  public Definition(String name, List<Variable> formals, Expr body) {
    this.name = name;
    this.formals = List.copyOf(formals);
    this.body = body;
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
