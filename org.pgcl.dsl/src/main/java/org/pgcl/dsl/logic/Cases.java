package org.pgcl.dsl.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Terms that distinguish cases. What all cases share is moved in front, so that a run of similar
 * choices adds to one coefficient where it would otherwise nest.
 */
public final class Cases {
  private Cases() {}

  /** A term that is {@code value} where {@code condition} holds and 0 elsewhere. */
  public record Guarded(Formula condition, Term value) {}

  public static Term indicator(Formula condition) {
    return when(condition, Term.ONE);
  }

  public static Term when(Formula condition, Term value) {
    return ite(condition, value, Term.ZERO);
  }

  public static Term ite(Formula condition, Term then, Term otherwise) {
    if (condition.kind() == Formula.Kind.NOT) {
      return ite(condition.not(), otherwise, then);
    }
    if (condition.isTrue() || then.equals(otherwise)) {
      return then;
    }
    Term first = resolve(then, condition, 0);
    Term second = resolve(otherwise, condition, 1);
    Term shared = sharedPart(List.of(first, second));
    return shared.add(distinguish(condition, first.subtract(shared), second.subtract(shared)));
  }

  private static Term distinguish(Formula condition, Term then, Term otherwise) {
    if (then.isConstant() && otherwise.isConstant()) {
      Term indicator = Term.of(Atom.ite(condition, Term.ONE, Term.ZERO));
      return otherwise.add(indicator.scale(then.subtract(otherwise).constantPart()));
    }
    Guarded inner =
        otherwise.isZero() ? asGuarded(then) : then.isZero() ? asGuarded(otherwise) : null;
    if (inner != null) {
      Formula outer = otherwise.isZero() ? condition : condition.not();
      return when(outer.and(inner.condition()), inner.value());
    }
    Rational content = then.content().gcd(otherwise.content());
    boolean negative = (then.isZero() ? otherwise : then).leadingCoefficient().signum() < 0;
    Rational scale = negative ? content.negate() : content;
    Atom atom =
        Atom.ite(condition, then.scale(scale.reciprocal()), otherwise.scale(scale.reciprocal()));
    return Term.of(atom).scale(scale);
  }

  /** Replaces the summands of {@code term} that test {@code condition} again by the arm taken. */
  private static Term resolve(Term term, Formula condition, int arm) {
    Term repeated =
        term.filter(m -> m.is(Atom.Kind.ITE) && m.factors().get(0).condition().equals(condition));
    if (repeated.isZero()) {
      return term;
    }
    Term.Sum sum = new Term.Sum().add(term.subtract(repeated));
    repeated.summands().forEach((m, factor) -> sum.add(m.factors().get(0).argument(arm), factor));
    return sum.term();
  }

  /** The term as a guarded one, if it has that shape. */
  public static @Nullable Guarded asGuarded(Term term) {
    if (term.isConstant() || term.summands().size() > 2) {
      return null;
    }
    Map.Entry<Monomial, Rational> last = term.summands().lastEntry();
    if (last == null || !last.getKey().is(Atom.Kind.ITE)) {
      return null;
    }
    Term offset = Term.of(term.constantPart());
    if (term.summands().size() == 2 && offset.isZero()) {
      return null;
    }
    Atom atom = last.getKey().factors().get(0);
    Term then = atom.argument(0).scale(last.getValue()).add(offset);
    Term otherwise = atom.argument(1).scale(last.getValue()).add(offset);
    if (otherwise.isZero()) {
      return new Guarded(atom.condition(), then);
    }
    return then.isZero() ? new Guarded(atom.condition().not(), otherwise) : null;
  }

  public static Term min(Term left, Term right) {
    return extremum(Atom.Kind.MIN, List.of(left, right));
  }

  public static Term max(Term left, Term right) {
    return extremum(Atom.Kind.MAX, List.of(left, right));
  }

  public static Term abs(Term term) {
    return max(term, term.negate());
  }

  /** The least or the greatest of one or more terms. */
  public static Term extremum(Atom.Kind kind, List<Term> terms) {
    Term shared = sharedPart(terms);
    if (!shared.isZero()) {
      return shared.add(extremum(kind, terms.stream().map(t -> t.subtract(shared)).toList()));
    }
    List<Term> contenders = contenders(kind, flatten(kind, terms));
    if (contenders.size() == 1) {
      return contenders.get(0);
    }
    if (!sharedPart(contenders).isZero()) {
      return extremum(kind, contenders);
    }
    if (contenders.stream().allMatch(Cases::hasNoPositiveCoefficient)) {
      Atom.Kind dual = kind == Atom.Kind.MIN ? Atom.Kind.MAX : Atom.Kind.MIN;
      return extremum(dual, contenders.stream().map(Term::negate).toList()).negate();
    }
    Rational scale = contenders.stream().map(Term::content).reduce(Rational.ZERO, Rational::gcd);
    List<Term> scaled = contenders.stream().map(t -> t.scale(scale.reciprocal())).toList();
    return Term.of(Atom.of(kind, scaled)).scale(scale);
  }

  private static boolean hasNoPositiveCoefficient(Term term) {
    return term.summands().values().stream().allMatch(coefficient -> coefficient.signum() < 0);
  }

  private static Collection<Term> flatten(Atom.Kind kind, List<Term> terms) {
    TreeSet<Term> flat = new TreeSet<>();
    for (Term term : terms) {
      Atom atom = term.soleAtom();
      if (atom != null && atom.kind() == kind && term.leadingCoefficient().signum() > 0) {
        atom.arguments().forEach(inner -> flat.add(inner.scale(term.leadingCoefficient())));
      } else {
        flat.add(term);
      }
    }
    return flat;
  }

  private static List<Term> contenders(Atom.Kind kind, Collection<Term> terms) {
    List<Term> kept = new ArrayList<>();
    for (Term term : terms) {
      Interrupted.check();
      if (kept.stream().noneMatch(other -> beats(kind, other, term))) {
        kept.removeIf(other -> beats(kind, term, other));
        kept.add(term);
      }
    }
    return kept;
  }

  private static boolean beats(Atom.Kind kind, Term winner, Term loser) {
    Interval lead = winner.subtract(loser).interval();
    return kind == Atom.Kind.MAX ? lead.isNonNegative() : lead.isNonPositive();
  }

  static Term sharedPart(List<Term> terms) {
    Term first = terms.get(0);
    return first.filter(
        m -> terms.stream().allMatch(term -> term.coefficient(m).equals(first.coefficient(m))));
  }
}
