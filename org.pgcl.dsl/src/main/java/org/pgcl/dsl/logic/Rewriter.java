package org.pgcl.dsl.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rebuilds terms from the leaves up, visiting each shared node once. Not thread-safe. */
public abstract class Rewriter {
  private final Map<Term, Term> terms = new HashMap<>();
  private final Map<Atom, Term> atoms = new HashMap<>();
  private final Map<Formula, Formula> formulas = new HashMap<>();

  /** Whether anything in or below the node may change. */
  protected boolean affects(Node node) {
    return true;
  }

  /** What takes the atom's place, or null to rebuild it from its rewritten parts. */
  protected @Nullable Term replace(Atom atom) {
    return null;
  }

  /** What takes the formula's place, or null to rebuild it from its rewritten parts. */
  protected @Nullable Formula replace(Formula formula) {
    return null;
  }

  public final Quantity apply(Quantity quantity) {
    return new Quantity(apply(quantity.infinite()), apply(quantity.finite()));
  }

  public final Term apply(Term term) {
    if (term.isConstant() || !affects(term)) {
      return term;
    }
    Term result = terms.get(term);
    if (result == null) {
      Interrupted.check();
      Term.Sum sum = new Term.Sum();
      term.summands().forEach((monomial, factor) -> sum.add(product(monomial), factor));
      result = sum.term();
      terms.put(term, result);
    }
    return result;
  }

  public final Formula apply(Formula formula) {
    if (!affects(formula)) {
      return formula;
    }
    Formula result = formulas.get(formula);
    if (result == null) {
      Formula replacement = replace(formula);
      result = replacement != null ? replacement : rebuild(formula);
      formulas.put(formula, result);
    }
    return result;
  }

  private Term product(Monomial monomial) {
    Term product = Term.ONE;
    for (Atom factor : monomial.factors()) {
      product = product.multiply(rewrite(factor));
    }
    return product;
  }

  private Term rewrite(Atom atom) {
    Term result = atoms.get(atom);
    if (result == null) {
      Term replacement = affects(atom) ? replace(atom) : Term.of(atom);
      result = replacement != null ? replacement : rebuild(atom);
      atoms.put(atom, result);
    }
    return result;
  }

  private Term rebuild(Atom atom) {
    return switch (atom.kind()) {
      case VARIABLE -> Term.of(atom);
      case MODULO -> Arithmetic.modulo(apply(atom.argument(0)), apply(atom.argument(1)));
      case FLOOR -> Arithmetic.floor(apply(atom.argument(0)));
      case POWER -> Arithmetic.power(apply(atom.argument(0)), apply(atom.argument(1)));
      case RECIPROCAL -> Arithmetic.reciprocal(apply(atom.argument(0)));
      case MIN, MAX ->
          Cases.extremum(atom.kind(), atom.arguments().stream().map(this::apply).toList());
      case ITE -> {
        Formula condition = apply(atom.condition());
        Term then = condition.isFalse() ? Term.ZERO : apply(atom.argument(0));
        yield Cases.ite(condition, then, condition.isTrue() ? Term.ZERO : apply(atom.argument(1)));
      }
    };
  }

  private Formula rebuild(Formula formula) {
    return switch (formula.kind()) {
      case TRUE, VARIABLE -> formula;
      case ZERO -> Comparisons.zero(apply(formula.term()));
      case NON_NEGATIVE -> Comparisons.nonNegative(apply(formula.term()));
      case NOT -> apply(formula.not()).not();
      case AND -> {
        List<Formula> parts = new ArrayList<>();
        for (Formula conjunct : formula.conjuncts()) {
          Formula part = apply(conjunct);
          if (part.isFalse()) {
            yield part;
          }
          parts.add(part);
        }
        yield Formula.all(parts);
      }
    };
  }
}
