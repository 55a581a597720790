package org.pgcl.dsl.logic;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts terms in the place of variables, all at once. A Boolean variable's term is 1 or 0. The
 * result is right in the states where each term lies within its variable's sort.
 */
public final class Substitution extends Rewriter {
  private final Map<Variable, Term> values;

  public Substitution(Map<Variable, Term> values) {
    this.values = Map.copyOf(values);
  }

  public static Substitution of(Variable variable, Term value) {
    return new Substitution(Map.of(variable, value));
  }

  @Override
  protected boolean affects(Node node) {
    return node.mentionsAny(values.keySet());
  }

  @Override
  protected @Nullable Term replace(Atom atom) {
    return atom.kind() == Atom.Kind.VARIABLE ? values.get(atom.variable()) : null;
  }

  @Override
  protected @Nullable Formula replace(Formula formula) {
    Term value = formula.kind() == Formula.Kind.VARIABLE ? values.get(formula.variable()) : null;
    return value == null ? null : Comparisons.zero(value).not();
  }
}
