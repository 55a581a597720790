package org.pgcl.dsl.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rewriter;
import org.pgcl.dsl.logic.Term;

/** Drops the tests and cases that the context decides. The result is equal where the facts hold. */
public final class Pruning {
  /** Past this many questions to the solver the rest stays as it is. */
  private static final int MOST_QUESTIONS = 150;

  private final Prover prover;
  private int questionsLeft = MOST_QUESTIONS;

  private Pruning(Prover prover) {
    this.prover = prover;
  }

  public static Formula of(Formula formula, Facts facts, Prover prover) {
    return new Pruning(prover).new Within(facts).apply(formula);
  }

  public static Quantity of(Quantity quantity, Facts facts, Prover prover) {
    Pruning pruning = new Pruning(prover);
    Formula infinite = pruning.new Within(facts).apply(quantity.infinite());
    return new Quantity(
        infinite, pruning.new Within(facts.assume(infinite.not())).apply(quantity.finite()));
  }

  private final class Within extends Rewriter {
    private final Facts facts;

    Within(Facts facts) {
      this.facts = facts;
    }

    private boolean knows(Formula condition) {
      return questionsLeft-- > 0 && prover.knows(facts, condition);
    }

    private Rewriter assuming(Formula condition) {
      return questionsLeft > 0 ? new Within(facts.assume(condition)) : this;
    }

    @Override
    protected boolean affects(Node node) {
      return questionsLeft > 0;
    }

    @Override
    protected @Nullable Formula replace(Formula formula) {
      if (formula.kind() == Formula.Kind.NOT || formula.isTrue()) {
        return null;
      }
      if (knows(formula)) {
        return Formula.TRUE;
      }
      if (knows(formula.not())) {
        return Formula.FALSE;
      }
      if (formula.kind() != Formula.Kind.AND) {
        return null;
      }
      // Only earlier conjuncts may help, since they may be what shields the later ones.
      List<Formula> kept = new ArrayList<>();
      for (Formula conjunct : formula.conjuncts()) {
        kept.add(assuming(Formula.all(kept)).apply(conjunct));
      }
      return Formula.all(kept);
    }

    @Override
    protected @Nullable Term replace(Atom atom) {
      return switch (atom.kind()) {
        case ITE -> {
          Formula condition = apply(atom.condition());
          if (condition.isTrue() || condition.isFalse()) {
            yield apply(atom.argument(condition.isTrue() ? 0 : 1));
          }
          yield Cases.ite(
              condition,
              assuming(condition).apply(atom.argument(0)),
              assuming(condition.not()).apply(atom.argument(1)));
        }
        case MIN, MAX -> withoutLosers(atom);
        default -> null;
      };
    }

    private Term withoutLosers(Atom atom) {
      List<Term> kept = new ArrayList<>(atom.arguments());
      for (Term argument : atom.arguments()) {
        List<Term> others = kept.stream().filter(other -> !other.equals(argument)).toList();
        if (!others.isEmpty() && questionsLeft > 0) {
          Term lead = Cases.extremum(atom.kind(), others).subtract(argument);
          if (knows(Comparisons.nonNegative(atom.kind() == Atom.Kind.MAX ? lead : lead.negate()))) {
            kept.remove(argument);
          }
        }
      }
      return Cases.extremum(atom.kind(), kept.stream().map(this::apply).toList());
    }
  }
}
