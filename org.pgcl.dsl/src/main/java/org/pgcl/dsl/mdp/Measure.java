package org.pgcl.dsl.mdp;

import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;

/** The quantity that a goal bounds, with the way in which each player pushes it. */
public record Measure(
    Expr post, boolean countsCost, boolean controllerMaximizes, boolean adversaryMaximizes) {

  public static Measure of(Goal.Bound goal) {
    boolean upper = goal.side() == Goal.Side.UPPER;
    return new Measure(goal.post(), goal.countsCost(), upper != goal.synthesizes(), upper);
  }

  /** The values on the explored part of a process, with {@code beyond} for what is not explored. */
  public Values on(Mdp mdp, ExtendedRational beyond) {
    return Values.of(
        mdp,
        new Objective(
            node -> mdp.isFinal(node) ? reward(mdp, node) : beyond,
            action -> countsCost ? action.cost() : Rational.ZERO,
            controllerMaximizes,
            adversaryMaximizes));
  }

  private ExtendedRational reward(Mdp mdp, int node) {
    ExtendedRational reward = mdp.flow().evaluator(mdp.configuration(node).state()).value(post);
    if (reward.compareTo(ExtendedRational.ZERO) < 0) {
      throw new Evaluator.Undefined();
    }
    return reward;
  }
}
