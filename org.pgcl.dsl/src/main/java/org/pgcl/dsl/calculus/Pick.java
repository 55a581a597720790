package org.pgcl.dsl.calculus;

import java.util.List;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;

/** Which of the enabled branches a player takes. */
public enum Pick {
  LEAST,
  GREATEST;

  public Pick opposite() {
    return this == LEAST ? GREATEST : LEAST;
  }

  public Quantity of(List<Quantity> values) {
    return Quantity.extremum(this == LEAST ? Atom.Kind.MIN : Atom.Kind.MAX, values);
  }

  /** That this player likes {@code value} at least as much as {@code other}. */
  public Formula prefers(Quantity value, Quantity other) {
    return this == LEAST ? value.atMost(other) : other.atMost(value);
  }
}
