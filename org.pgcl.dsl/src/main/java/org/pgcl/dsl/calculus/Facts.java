package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;

/**
 * What is known at one point of a program: a set of states that includes all that can occur there.
 * Each variable's current value is a term over symbols, which stand for initial and earlier values,
 * and constraints relate the symbols. Immutable.
 */
public final class Facts {
  /** Any state at all. */
  public static final Facts NONE = new Facts(null, Collections.emptySortedMap(), Set.of());

  /** Constraints, newest first. Branches share the links from before they parted. */
  private static final class Link {
    private final Formula constraint;

    /** The symbols that it defines, without narrowing the others; null for an assumption. */
    private final @Nullable Set<Variable> defined;

    private final @Nullable Link earlier;
    private final int depth;

    Link(Formula constraint, @Nullable Set<Variable> defined, @Nullable Link earlier) {
      this.defined = defined;
      this.constraint = constraint;
      this.earlier = earlier;
      this.depth = depth(earlier) + 1;
    }

    boolean bearsOn(Set<Variable> symbols) {
      return constraint.isFalse()
          || (defined == null
              ? constraint.mentionsAny(symbols)
              : !Collections.disjoint(defined, symbols));
    }
  }

  private final @Nullable Link newest;
  private final SortedMap<Variable, Term> values;
  private final Set<Formula> ranges;

  private Facts(@Nullable Link newest, SortedMap<Variable, Term> values, Set<Formula> ranges) {
    this.newest = newest;
    this.values = values;
    this.ranges = ranges;
  }

  private static int depth(@Nullable Link link) {
    return link == null ? 0 : link.depth;
  }

  /** A condition on the current state, as one on the symbols. */
  public Formula lift(Formula condition) {
    return values.isEmpty() ? condition : new Substitution(values).apply(condition);
  }

  public Term lift(Term term) {
    return new Substitution(values).apply(term);
  }

  public Term valueOf(Variable variable) {
    Term value = values.get(variable);
    return value != null ? value : Term.of(variable);
  }

  /** The symbols behind the variables of a condition. */
  public Set<Variable> symbolsOf(Formula condition) {
    Set<Variable> symbols = new TreeSet<>();
    condition.variables().forEach(variable -> symbols.addAll(valueOf(variable).variables()));
    return symbols;
  }

  /** The state that a model of the constraints stands for. */
  public Valuation state(Valuation model) {
    Map<Variable, Rational> state = model.asMap();
    values.forEach((variable, value) -> state.put(variable, model.value(value)));
    return new Valuation(state);
  }

  public Facts assume(Formula condition) {
    return constrain(lift(condition), null);
  }

  private Facts constrain(Formula constraint, @Nullable Set<Variable> defined) {
    Link link = newest;
    for (Formula conjunct : constraint.conjuncts()) {
      link = new Link(conjunct, defined, link);
    }
    return new Facts(link, values, ranges);
  }

  /** Assumes ends of declared ranges, and remembers them until their variable changes. */
  Facts within(Collection<Formula> ends) {
    Set<Formula> known = new LinkedHashSet<>(ranges);
    known.addAll(ends);
    return new Facts(assume(Formula.all(ends)).newest, values, known);
  }

  boolean isWithin(Formula end) {
    return ranges.contains(end);
  }

  /** The facts after {@code variable := value}. */
  Facts assign(Variable variable, Term value, Symbols symbols) {
    Term lifted = lift(value);
    if (lifted.isAffine() && lifted.summands().size() <= 8) {
      return with(variable, lifted);
    }
    Term symbol = symbols.next(variable);
    return with(variable, symbol).constrain(Comparisons.equal(symbol, lifted), symbol.variables());
  }

  /** The facts after these variables have taken any values. */
  Facts forget(Collection<Variable> variables, Symbols symbols) {
    Facts facts = this;
    for (Variable variable : variables) {
      facts = facts.with(variable, symbols.next(variable));
    }
    return facts;
  }

  private Facts with(Variable variable, Term value) {
    SortedMap<Variable, Term> changed = new TreeMap<>(values);
    changed.put(variable, value);
    Set<Formula> kept = new LinkedHashSet<>(ranges);
    kept.removeIf(end -> end.variables().contains(variable));
    return new Facts(newest, changed, kept);
  }

  /** The facts where some branches meet again, each of which grew from these. */
  Facts join(List<Facts> branches, Symbols symbols) {
    Facts first = branches.get(0);
    if (branches.size() == 1) {
      return first;
    }
    Set<Variable> differing = new TreeSet<>();
    Set<Formula> shared = new LinkedHashSet<>(first.ranges);
    for (Facts branch : branches) {
      differing.addAll(branch.values.keySet());
      shared.retainAll(branch.ranges);
    }
    differing.removeIf(v -> branches.stream().allMatch(b -> b.valueOf(v).equals(first.valueOf(v))));
    Facts joined = new Facts(newest, first.values, Set.of()).forget(differing, symbols);
    Set<Variable> defined = new HashSet<>();
    differing.forEach(variable -> defined.addAll(joined.valueOf(variable).variables()));
    List<Formula> ways = new ArrayList<>();
    for (Facts branch : branches) {
      List<Formula> way = branch.constraintsAfter(depth(newest));
      differing.forEach(v -> way.add(Comparisons.equal(joined.valueOf(v), branch.valueOf(v))));
      ways.add(Formula.all(way));
    }
    List<Formula> anew = shared.stream().filter(end -> end.mentionsAny(differing)).toList();
    return new Facts(
        joined.constrain(Formula.any(ways), defined).within(anew).newest, joined.values, shared);
  }

  private List<Formula> constraintsAfter(int depth) {
    List<Formula> constraints = new ArrayList<>();
    for (Link link = newest; link != null && link.depth > depth; link = link.earlier) {
      constraints.add(link.constraint);
    }
    Collections.reverse(constraints);
    return constraints;
  }

  public Formula constraints() {
    return Formula.all(constraintsAfter(0));
  }

  /**
   * The constraints on these symbols alone, then the newest that bear on them, up to {@code most}.
   */
  public Formula constraintsOn(Set<Variable> symbols, int most) {
    Set<Variable> reached = new HashSet<>(symbols);
    Set<Formula> taken = new LinkedHashSet<>();
    for (Link link = newest; link != null; link = link.earlier) {
      if (link.defined == null && symbols.containsAll(link.constraint.variables())) {
        taken.add(link.constraint);
      }
    }
    int before = -1;
    while (before < taken.size() && taken.size() < most) {
      before = taken.size();
      for (Link link = newest; link != null && taken.size() < most; link = link.earlier) {
        Formula constraint = link.constraint;
        if (link.bearsOn(reached) && taken.add(constraint)) {
          reached.addAll(constraint.variables());
        }
      }
    }
    return Formula.all(taken);
  }
}
