package org.pgcl.dsl.calculus;

import java.util.Set;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Statement;

/**
 * A loop with what is known of it.
 *
 * @param head the facts each time the guard is tested; a round never leads out of them
 * @param assigned the variables that its body may change
 */
public record LoopFacts(Statement.Loop loop, Formula guard, Facts head, Set<Variable> assigned) {
  /** The facts at the start of a round. */
  public Facts inside() {
    return head.assume(guard);
  }

  /** The same loop, but stopped as soon as the condition fails. */
  public LoopFacts whileAlso(Formula condition) {
    return new LoopFacts(loop, guard.and(condition), head, assigned);
  }

  /** The facts when the loop ends. */
  public Facts exit() {
    return head.assume(guard.not());
  }
}
