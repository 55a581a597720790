package org.pgcl.dsl.synthesis;

import static org.pgcl.dsl.program.Expr.apply;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Span;

/** Turns normal forms back into expressions that a person would write. */
public final class Readback {
  /** How faithful the expression is, most readable first. */
  public enum Style {
    /** Right only where no difference of {@code nat}s is negative, and where it is defined. */
    CASUAL,
    /** Right wherever it is defined. */
    EXACT,
    /** Defined and right everywhere. */
    TOTAL
  }

  private static final Expr ZERO = number(Rational.ZERO);
  private static final Expr ONE = number(Rational.ONE);

  private final Style style;
  private final Set<Variable> parameters;
  private final Map<Node, Expr> names;
  private final Map<Node, Expr> done = new HashMap<>();

  /**
   * @param parameters variables that go to the right of a comparison
   * @param names expressions to use for some terms and formulas
   */
  public Readback(Style style, Set<Variable> parameters, Map<Node, Expr> names) {
    this.style = style;
    this.parameters = parameters;
    this.names = names;
  }

  public Expr of(Quantity quantity) {
    Expr infinity = new Expr.Infinity(Span.NONE);
    if (quantity.infinite().isTrue()) {
      return infinity;
    }
    Expr finite = of(quantity.finite());
    return quantity.infinite().isFalse()
        ? finite
        : apply(Operator.ITE, of(quantity.infinite().not()), finite, infinity);
  }

  public Expr of(Formula formula) {
    Expr known = done.get(formula);
    if (known == null) {
      Expr opposite = names.get(formula.not());
      known = names.get(formula);
      if (known == null) {
        known = opposite != null ? apply(Operator.NOT, opposite) : spell(formula);
      }
      done.put(formula, known);
    }
    return known;
  }

  public Expr of(Term term) {
    Expr known = done.get(term);
    if (known == null) {
      Interrupted.check();
      known = names.get(term);
      known = known != null ? known : term.isConstant() ? number(term.constantPart()) : sum(term);
      done.put(term, known);
    }
    return known;
  }

  private Expr spell(Formula formula) {
    boolean negated = formula.kind() == Formula.Kind.NOT;
    Formula core = negated ? formula.not() : formula;
    return switch (core.kind()) {
      case TRUE, NOT -> new Expr.Truth(!negated, Span.NONE);
      case VARIABLE -> {
        Expr read = new Expr.Read(core.variable(), Span.NONE);
        yield negated ? apply(Operator.NOT, read) : read;
      }
      case AND ->
          negated
              ? chain(Operator.OR, formula.disjuncts().stream().map(this::of).toList())
              : chain(Operator.AND, formula.conjuncts().stream().map(this::of).toList());
      case ZERO, NON_NEGATIVE -> {
        Relation relation = Relation.of(core, negated, parameters);
        yield apply(relation.operator(), of(relation.left()), of(relation.right()));
      }
    };
  }

  /** What is added first, then what is subtracted, each with the constant last. */
  private Expr sum(Term term) {
    List<Expr> added = new ArrayList<>();
    List<Expr> subtracted = new ArrayList<>();
    Rational constant = term.constantPart();
    for (Map.Entry<Monomial, Rational> summand : term.withoutConstant().summands().entrySet()) {
      Monomial monomial = summand.getKey();
      Rational size = summand.getValue().abs();
      boolean positive = summand.getValue().signum() > 0;
      Cases.Guarded part = Cases.asGuarded(Term.of(monomial).scale(summand.getValue()));
      Expr ceiling = asCeiling(monomial);
      if (part != null && !positive && part.value().isConstant() && constant.compareTo(size) >= 0) {
        constant = constant.subtract(size);
        added.add(guarded(new Cases.Guarded(part.condition().not(), Term.of(size))));
      } else if (part != null
          && part.value().summands().values().stream().anyMatch(c -> c.signum() > 0)) {
        added.add(guarded(part));
      } else if (ceiling != null) {
        (positive ? subtracted : added).add(scaled(size, List.of(ceiling), List.of()));
      } else {
        (positive ? added : subtracted).add(product(size, monomial));
      }
    }
    if (!constant.isZero()) {
      (constant.signum() > 0 ? added : subtracted).add(number(constant.abs()));
    }
    return difference(added, subtracted, style != Style.CASUAL && !term.interval().isNonNegative());
  }

  /** Starts with a negated summand where subtracting from {@code nat}s would stop at 0. */
  private static Expr difference(List<Expr> added, List<Expr> subtracted, boolean mayBeNegative) {
    boolean natural = added.stream().allMatch(summand -> summand.sort() == Sort.NAT);
    if (!subtracted.isEmpty()
        && (added.isEmpty()
            || (mayBeNegative && natural && subtracted.get(0).sort() == Sort.NAT))) {
      added.add(0, negate(subtracted.remove(0)));
    }
    subtracted.add(0, chain(Operator.ADD, added));
    return chain(Operator.SUBTRACT, subtracted);
  }

  /** The expression {@code ceil(t)} if the monomial is its negative, {@code floor(-t)}. */
  private @Nullable Expr asCeiling(Monomial monomial) {
    if (!monomial.is(Atom.Kind.FLOOR)) {
      return null;
    }
    Term negative = monomial.factors().get(0).argument(0).negate();
    boolean natural =
        negative.withoutConstant().summands().values().stream().allMatch(c -> c.signum() > 0);
    return natural ? apply(Operator.CEIL, of(negative)) : null;
  }

  private static Expr negate(Expr expr) {
    if (expr instanceof Expr.Apply product
        && (product.operator() == Operator.MULTIPLY || product.operator() == Operator.DIVIDE)) {
      return apply(product.operator(), negate(product.operand(0)), product.operand(1));
    }
    return apply(Operator.NEGATE, expr);
  }

  private Expr product(Rational coefficient, Monomial monomial) {
    Term whole = Term.of(monomial).scale(coefficient);
    Expr name = names.get(whole);
    if (name != null || monomial.degree() == 0) {
      return name != null ? name : number(coefficient);
    }
    if (monomial.is(Atom.Kind.ITE)) {
      Atom atom = monomial.factors().get(0);
      Cases.Guarded guarded = Cases.asGuarded(whole);
      return guarded != null
          ? guarded(guarded)
          : ite(
              atom.condition(),
              atom.argument(0).scale(coefficient),
              atom.argument(1).scale(coefficient));
    }
    Expr absorbed = absorbing(coefficient, monomial);
    if (absorbed != null) {
      return absorbed;
    }
    List<Expr> factors = new ArrayList<>();
    List<Expr> divisors = new ArrayList<>();
    for (Atom atom : new LinkedHashSet<>(monomial.factors())) {
      boolean divides = atom.kind() == Atom.Kind.RECIPROCAL && style != Style.TOTAL;
      Expr factor = divides ? of(atom.argument(0)) : factor(atom);
      int count = Collections.frequency(monomial.factors(), atom);
      if (divides) {
        divisors.addAll(Collections.nCopies(count, factor));
      } else {
        factors.add(
            count == 1 ? factor : apply(Operator.POWER, factor, number(Rational.of(count))));
      }
    }
    return scaled(coefficient, factors, divisors);
  }

  /** Writes {@code min(a, b / 2)} for the normal form's {@code min(2 * a, b) / 2}. */
  private @Nullable Expr absorbing(Rational coefficient, Monomial monomial) {
    for (Atom atom : coefficient.isInteger() ? List.<Atom>of() : monomial.factors()) {
      if ((atom.kind() == Atom.Kind.MIN || atom.kind() == Atom.Kind.MAX)
          && atom.arguments().stream()
              .anyMatch(term -> term.content().multiply(coefficient).equals(Rational.ONE))) {
        Expr inner =
            extremum(
                atom.kind(),
                atom.arguments().stream().map(term -> term.scale(coefficient)).toList());
        return monomial.degree() == 1
            ? inner
            : apply(Operator.MULTIPLY, product(Rational.ONE, monomial.without(atom)), inner);
      }
    }
    return null;
  }

  private static Expr scaled(Rational coefficient, List<Expr> factors, List<Expr> divisors) {
    List<Expr> above = new ArrayList<>(factors);
    List<Expr> below = new ArrayList<>(divisors);
    Rational denominator = Rational.of(coefficient.denominator());
    if (!coefficient.multiply(denominator).equals(Rational.ONE) || factors.isEmpty()) {
      above.add(0, number(coefficient));
    } else if (!coefficient.isInteger()) {
      below.add(number(denominator));
    }
    below.add(0, chain(Operator.MULTIPLY, above));
    return chain(Operator.DIVIDE, below);
  }

  private Expr guarded(Cases.Guarded guarded) {
    Expr indicator = apply(Operator.INDICATOR, of(guarded.condition()));
    return guarded.value().isConstant()
        ? scaled(guarded.value().constantPart(), List.of(indicator), List.of())
        : apply(Operator.MULTIPLY, indicator, of(guarded.value()));
  }

  private Expr ite(Formula condition, Term then, Term otherwise) {
    return apply(Operator.ITE, of(condition), of(then), of(otherwise));
  }

  private Expr factor(Atom atom) {
    Expr name = names.get(Term.of(atom));
    if (name != null) {
      return name;
    }
    return switch (atom.kind()) {
      case VARIABLE -> new Expr.Read(atom.variable(), Span.NONE);
      case ITE -> ite(atom.condition(), atom.argument(0), atom.argument(1));
      case FLOOR -> apply(Operator.FLOOR, of(atom.argument(0)));
      case MIN, MAX -> extremum(atom.kind(), atom.arguments());
      case RECIPROCAL -> shielded(Operator.DIVIDE, ONE, atom.argument(0));
      case MODULO -> shielded(Operator.MODULO, of(atom.argument(0)), atom.argument(1));
      case POWER -> {
        Term exponent = atom.argument(1);
        Term safe = style == Style.TOTAL ? Cases.max(exponent, Term.ZERO) : exponent;
        yield apply(Operator.POWER, of(atom.argument(0)), of(safe));
      }
    };
  }

  private Expr shielded(Operator division, Expr dividend, Term divisor) {
    Expr quotient = apply(division, dividend, of(divisor));
    return style != Style.TOTAL || divisor.interval().isPositive()
        ? quotient
        : apply(Operator.ITE, apply(Operator.EQUAL, of(divisor), ZERO), ZERO, quotient);
  }

  private Expr extremum(Atom.Kind kind, List<Term> terms) {
    List<Term> arguments = new ArrayList<>(terms);
    arguments.sort(Comparator.comparing(Term::isConstant));
    Term first = arguments.get(0);
    Term second = arguments.get(1);
    if (kind == Atom.Kind.MAX && arguments.size() == 2) {
      if (first.equals(second.negate())) {
        Term natural = first.withoutConstant().leadingCoefficient().signum() > 0 ? first : second;
        return apply(Operator.ABS, of(natural));
      }
      Term gain = first.filter(monomial -> first.coefficient(monomial).signum() > 0);
      if (second.isZero() && !gain.equals(first)) {
        Expr truncated = apply(Operator.SUBTRACT, of(gain), of(gain.subtract(first)));
        if (truncated.sort() == Sort.NAT) {
          return truncated;
        }
      }
    }
    Operator operator = kind == Atom.Kind.MAX ? Operator.MAX : Operator.MIN;
    return apply(operator, arguments.stream().map(this::of).toList(), Span.NONE);
  }

  private static Expr chain(Operator operator, List<Expr> operands) {
    return operands.stream().reduce((left, right) -> apply(operator, left, right)).orElseThrow();
  }

  private static Expr number(Rational value) {
    return Expr.number(value, Span.NONE);
  }
}
