package org.pgcl.dsl.logic;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes each case distinction the way that one state does, and notes what that depended on. */
public final class Piece extends Rewriter {
  private final Valuation state;
  private final Set<Formula> conditions = new LinkedHashSet<>();

  public Piece(Valuation state) {
    this.state = state;
  }

  /**
   * The conditions met so far, free of case distinctions themselves, true or false in the state.
   */
  public Set<Formula> conditions() {
    return conditions;
  }

  @Override
  protected @Nullable Term replace(Atom atom) {
    if (atom.kind() == Atom.Kind.ITE) {
      conditions.add(apply(atom.condition()));
      return apply(atom.argument(state.holds(atom.condition()) ? 0 : 1));
    }
    if (atom.kind() != Atom.Kind.MIN && atom.kind() != Atom.Kind.MAX) {
      return null;
    }
    Rational best = state.value(atom);
    Term winner =
        apply(
            atom.arguments().stream()
                .filter(t -> state.value(t).equals(best))
                .findFirst()
                .orElseThrow());
    for (Term rival : atom.arguments()) {
      Term lead = winner.subtract(apply(rival));
      conditions.add(Comparisons.nonNegative(atom.kind() == Atom.Kind.MAX ? lead : lead.negate()));
    }
    return winner;
  }
}
