package org.pgcl.dsl.mdp;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Statement;

/**
 * What a run is worth, and who wants what. A run that never ends is worth only its costs.
 *
 * @param terminal the value of a node without actions: a final one, or one not yet expanded
 */
public record Objective(
    IntFunction<ExtendedRational> terminal,
    Function<Mdp.Action, Rational> cost,
    boolean controllerMaximizes,
    boolean adversaryMaximizes) {

  boolean maximizes(Statement.Owner owner) {
    return owner == Statement.Owner.CONTROLLER ? controllerMaximizes : adversaryMaximizes;
  }
}
