package org.pgcl.dsl.synthesis;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pgcl.dsl.calculus.Definedness;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Assumption;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * Words a term or formula in the user's own names, in the most readable style that is proved to be
 * defined and right at the place where it will stand.
 */
public final class Phrasing {
  private static final int MOST_SHORTENED = 8;

  private final Meaning meaning;
  private final Prover prover;
  private final Definedness definedness;
  private final Map<Readback.Style, Readback> styles = new EnumMap<>(Readback.Style.class);

  public Phrasing(Program program, Meaning meaning, Prover prover) {
    this.meaning = meaning;
    this.prover = prover.quick();
    this.definedness = new Definedness(meaning);
    Set<Variable> parameters =
        program.declarations().stream()
            .filter(Declaration::isParameter)
            .map(Declaration::variable)
            .collect(Collectors.toSet());
    styles.put(
        Readback.Style.CASUAL,
        new Readback(Readback.Style.CASUAL, parameters, names(program, true)));
    styles.put(
        Readback.Style.EXACT,
        new Readback(Readback.Style.EXACT, parameters, names(program, false)));
    styles.put(Readback.Style.TOTAL, new Readback(Readback.Style.TOTAL, parameters, Map.of()));
  }

  /** The compound constants and loop guards, by what they stand for. */
  private Map<Node, Expr> names(Program program, boolean casually) {
    Map<Node, Expr> names = new HashMap<>();
    for (Definition definition : program.definitions()) {
      if (definition.formals().isEmpty() && definition.body() instanceof Expr.Apply) {
        Expr name = new Expr.Call(definition, List.of(), Span.NONE);
        Quantity value = meaning.quantity(name);
        Node node = name.sort() == Sort.BOOL ? meaning.formula(name) : value.finite();
        if (value.infinite().isFalse() && !node.variables().isEmpty()) {
          names.putIfAbsent(node, name);
          if (casually && name.sort() == Sort.NAT) {
            names.putIfAbsent(untruncated(value.finite()), name);
          }
        }
      }
    }
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, program.body())) {
      Formula guard = meaning.formula(loop.guard());
      if (guard.kind() == Formula.Kind.AND) {
        names.putIfAbsent(guard, loop.guard());
      }
    }
    return names;
  }

  private static Term untruncated(Term term) {
    Atom atom = term.soleAtom();
    if (atom == null || atom.kind() != Atom.Kind.MAX || !atom.argument(0).isZero()) {
      return term;
    }
    return new Assumption(Assumption.firstWins(atom).not()).apply(term);
  }

  /** Unchecked, for measuring and for display. */
  public Readback readback(Readback.Style style) {
    return Objects.requireNonNull(styles.get(style));
  }

  public Expr of(Formula formula, Facts facts) {
    return firstFit(
        readback -> readback.of(formula),
        facts,
        expr -> prover.knows(facts, meaning.formula(expr).iff(formula)));
  }

  public Expr of(Quantity quantity, Facts facts) {
    return firstFit(
        readback -> readback.of(quantity),
        facts,
        expr -> prover.knows(facts, meaning.quantity(expr).equalTo(quantity)));
  }

  /** Without the cases that the facts rule out. */
  public Expr briefly(Quantity quantity, Facts facts) {
    return of(simplify(quantity, facts), facts);
  }

  /** An equal quantity without the cases that the facts rule out, and with short conditions. */
  public Quantity simplify(Quantity quantity, Facts facts) {
    Quantity pruned = Pruning.of(quantity, facts, prover);
    Term.Sum sum = new Term.Sum();
    int shortened = 0;
    for (Map.Entry<Monomial, Rational> summand : pruned.finite().summands().entrySet()) {
      Term part = Term.of(summand.getKey());
      if (summand.getKey().is(Atom.Kind.ITE)) {
        Atom test = summand.getKey().factors().get(0);
        if (test.condition().kind() == Formula.Kind.AND && shortened++ < MOST_SHORTENED) {
          part =
              Cases.ite(
                  Shortening.of(test.condition(), facts, prover, this),
                  test.argument(0),
                  test.argument(1));
        }
      }
      sum.add(part, summand.getValue());
    }
    return new Quantity(pruned.infinite(), sum.term());
  }

  private Expr firstFit(Function<Readback, Expr> word, Facts facts, Predicate<Expr> isRight) {
    for (Readback.Style style : List.of(Readback.Style.CASUAL, Readback.Style.EXACT)) {
      Expr expr = word.apply(readback(style));
      if (Sizes.isWritable(expr) && isRight.test(expr) && isDefined(expr, facts)) {
        return expr;
      }
    }
    return word.apply(readback(Readback.Style.TOTAL));
  }

  private boolean isDefined(Expr expr, Facts facts) {
    return definedness.of(expr).stream()
        .allMatch(obligation -> prover.prove(facts, obligation.condition()).isProved());
  }
}
