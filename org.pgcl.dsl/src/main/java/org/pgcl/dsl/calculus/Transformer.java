package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Statement;

/**
 * The weakest preexpectation T*, with a stand-in for each loop. It is right for well-defined
 * programs, in the states that fit the facts before the statement.
 */
public final class Transformer {
  /** What takes the place of a loop's least fixed point. */
  @FunctionalInterface
  public interface Loops {
    Quantity before(Statement.Loop loop, Quantity post);
  }

  private final Meaning meaning;
  private final Semantics semantics;
  private final Loops loops;
  private final Trace trace = new Trace();

  public Transformer(Meaning meaning, Semantics semantics, Loops loops) {
    this.meaning = meaning;
    this.semantics = semantics;
    this.loops = loops;
  }

  public Trace trace() {
    return trace;
  }

  public Quantity apply(Statement statement, Quantity post) {
    Interrupted.check();
    try {
      Quantity pre = before(statement, post);
      trace.record(statement, pre, post);
      return pre;
    } catch (LimitExceeded limit) {
      throw LimitReached.at(statement.span(), limit);
    }
  }

  /** Φ(X) = [g]·T*(body, X) + [¬g]·post. */
  public Quantity unfold(Statement.Loop loop, Quantity rest, Quantity post) {
    return Quantity.split(meaning.formula(loop.guard()), apply(loop.body(), rest), post);
  }

  private Quantity before(Statement statement, Quantity post) {
    if (statement instanceof Statement.Block block) {
      Quantity value = post;
      for (int i = block.statements().size() - 1; i >= 0; i--) {
        value = apply(block.statements().get(i), value);
      }
      return value;
    } else if (statement instanceof Statement.Assignment assignment) {
      return beforeAssignment(assignment, post);
    } else if (statement instanceof Statement.Tick tick) {
      return semantics.countsTicks() ? meaning.quantity(tick.amount()).add(post) : post;
    } else if (statement instanceof Statement.Flip flip) {
      Term chance = meaning.term(flip.probability());
      Quantity left = apply(flip.left(), post);
      Quantity right = apply(flip.right(), post);
      return left.equals(right)
          ? left
          : Quantity.of(chance)
              .multiply(left)
              .add(Quantity.of(Term.ONE.subtract(chance)).multiply(right));
    } else if (statement instanceof Statement.Conditional conditional) {
      return Quantity.split(
          meaning.formula(conditional.guard()),
          apply(conditional.then(), post),
          apply(conditional.otherwise(), post));
    } else if (statement instanceof Statement.Choice choice) {
      return beforeChoice(choice, post);
    }
    return loops.before((Statement.Loop) statement, post);
  }

  private Quantity beforeAssignment(Statement.Assignment assignment, Quantity post) {
    if (!post.mentionsAny(Set.of(assignment.target()))) {
      return post;
    }
    List<Quantity> parts = new ArrayList<>();
    for (Statement.Outcome outcome : assignment.outcomes()) {
      Substitution effect = Substitution.of(assignment.target(), meaning.term(outcome.value()));
      parts.add(meaning.quantity(outcome.probability()).multiply(effect.apply(post)));
    }
    return Quantity.sum(parts);
  }

  /** The pick among the enabled branches, of which there is always one. */
  private Quantity beforeChoice(Statement.Choice choice, Quantity post) {
    Pick pick = semantics.pickOf(choice.owner());
    List<Formula> guards = semantics.guards().of(choice);
    List<Quantity> worth = choice.branches().stream().map(b -> apply(b.body(), post)).toList();
    if (guards.stream().allMatch(Formula::isTrue)) {
      return pick.of(worth);
    }
    Formula earlier = guards.get(0);
    Quantity best = worth.get(0);
    for (int i = 1; i < guards.size(); i++) {
      Quantity contested =
          Quantity.split(guards.get(i), pick.of(List.of(best, worth.get(i))), best);
      best = Quantity.split(earlier, contested, worth.get(i));
      earlier = earlier.or(guards.get(i));
    }
    return best;
  }
}
