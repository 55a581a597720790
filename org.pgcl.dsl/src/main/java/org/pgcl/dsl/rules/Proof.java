package org.pgcl.dsl.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Trace;

/**
 * An attempt at a goal, which holds if every check is proved.
 *
 * @param trace T* around each statement; empty unless the goal is a bound
 * @param strategy guards under which every strategy meets the bound; only for a synthesis goal
 */
public record Proof(
    List<Check> checks,
    Trace trace,
    @Nullable Guards strategy,
    List<Termination.Witness> witnesses) {

  public Proof {
    checks = checks.stream().distinct().toList();
    witnesses = List.copyOf(witnesses);
  }

  public boolean holds() {
    return Check.allProved(checks);
  }
}
