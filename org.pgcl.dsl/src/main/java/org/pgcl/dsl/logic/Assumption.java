package org.pgcl.dsl.logic;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Simplifies terms for the states in which a formula holds, going by shape alone. */
public final class Assumption extends Rewriter {
  private final Map<Formula, Formula> truths = new HashMap<>();
  private final Map<Atom, Term> values = new HashMap<>();

  private final Set<Variable> variables;

  public Assumption(Formula assumed) {
    this.variables = assumed.variables();
    for (Formula conjunct : assumed.conjuncts()) {
      truths.put(conjunct, Formula.TRUE);
      truths.put(conjunct.not(), Formula.FALSE);
      if (conjunct.kind() == Formula.Kind.ZERO) {
        Term varying = conjunct.term().withoutConstant();
        Atom atom = varying.soleAtom();
        Term value = Term.of(conjunct.term().constantPart().negate());
        if (atom != null) {
          values.put(atom, value.scale(varying.leadingCoefficient().reciprocal()));
        }
      }
    }
  }

  @Override
  protected boolean affects(Node node) {
    return node.mentionsAny(variables);
  }

  @Override
  protected @Nullable Term replace(Atom atom) {
    Term value = values.get(atom);
    return value != null || (atom.kind() != Atom.Kind.MIN && atom.kind() != Atom.Kind.MAX)
        ? value
        : withoutLoser(atom);
  }

  /** The extremum without an argument that the assumption shows to lose against another. */
  private @Nullable Term withoutLoser(Atom extremum) {
    Term first = extremum.argument(0);
    Term second = extremum.argument(1);
    Formula known = truths.get(firstWins(extremum));
    if (known == null) {
      return null;
    }
    Term loser = known.isTrue() ? second : first;
    var rest = extremum.arguments().stream().filter(term -> !term.equals(loser)).toList();
    return apply(Cases.extremum(extremum.kind(), rest));
  }

  @Override
  protected @Nullable Formula replace(Formula formula) {
    return truths.get(formula);
  }

  /** That the first argument of a minimum or maximum is at least as extreme as the second. */
  public static Formula firstWins(Atom extremum) {
    Term lead = extremum.argument(0).subtract(extremum.argument(1));
    return Comparisons.nonNegative(extremum.kind() == Atom.Kind.MAX ? lead : lead.negate());
  }

  /** A condition on which a case distinction in the node depends and which holds none itself. */
  public static @Nullable Formula innermostCase(Node node) {
    for (Node part : node.descendants()) {
      if (part instanceof Atom atom) {
        Formula test =
            switch (atom.kind()) {
              case ITE -> firstLiteral(atom.condition());
              case MIN, MAX -> firstWins(atom);
              default -> null;
            };
        if (test != null) {
          Formula deeper = innermostCase(test);
          return deeper != null ? deeper : test;
        }
      }
    }
    return null;
  }

  private static Formula firstLiteral(Formula formula) {
    return switch (formula.kind()) {
      case NOT -> firstLiteral(formula.not());
      case AND -> firstLiteral(formula.conjuncts().get(0));
      default -> formula;
    };
  }
}
