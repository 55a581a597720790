package org.pgcl.dsl.calculus;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Statement;

/**
 * The facts at every point of a program. They may be relied on only if all its checks are proved,
 * which also shows the program to be well defined.
 */
public final class Knowledge {
  record Around(Facts before, Facts after) {}

  private final Facts initial;
  private final IdentityHashMap<Statement, Around> around;
  private final IdentityHashMap<Statement.Loop, LoopFacts> loops;
  private final List<Check> checks;
  private final List<Finding> warnings;

  Knowledge(
      Facts initial,
      IdentityHashMap<Statement, Around> around,
      IdentityHashMap<Statement.Loop, LoopFacts> loops,
      List<Check> checks,
      List<Finding> warnings) {
    this.initial = initial;
    this.around = around;
    this.loops = loops;
    this.checks = List.copyOf(checks);
    this.warnings = List.copyOf(warnings);
  }

  public Facts initial() {
    return initial;
  }

  public Facts before(Statement statement) {
    return Objects.requireNonNull(around.get(statement)).before();
  }

  public Facts after(Statement statement) {
    return Objects.requireNonNull(around.get(statement)).after();
  }

  public LoopFacts of(Statement.Loop loop) {
    return Objects.requireNonNull(loops.get(loop));
  }

  public List<Check> checks() {
    return checks;
  }

  public List<Finding> warnings() {
    return warnings;
  }
}
