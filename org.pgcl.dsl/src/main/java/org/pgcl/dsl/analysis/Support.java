package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.FlowAnalysis;
import org.pgcl.dsl.calculus.Knowledge;
import org.pgcl.dsl.inference.SupportingFacts;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.synthesis.Phrasing;

/**
 * The inferred {@code maintains} of a program: the most candidates that are maintained together.
 */
final class Support {
  /** Each try at dropping a fact is a whole proof. */
  private static final int MOST_TRIES = 16;

  private final Program program;
  private final Map<Span, List<Expr>> facts = new LinkedHashMap<>();

  Support(ProofContext context) {
    this.program = context.program();
    Phrasing phrasing = new Phrasing(program, context.meaning(), context.prover());
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, program.body())) {
      Facts head = context.knowledge().of(loop).head();
      facts.put(
          loop.span(),
          new ArrayList<>(
              SupportingFacts.of(context, loop).stream().map(f -> phrasing.of(f, head)).toList()));
    }
    boolean dropped = !isEmpty();
    while (dropped) {
      dropped = dropUnmaintained(context);
    }
  }

  /** A made-up span for each candidate tells which of them a failed check is about. */
  private boolean dropUnmaintained(ProofContext context) {
    int count = 0;
    for (List<Expr> own : facts.values()) {
      for (int i = 0; i < own.size(); i++) {
        own.set(i, Annotating.placed(own.get(i), new Span(--count, 0)));
      }
    }
    Knowledge knowledge =
        FlowAnalysis.of(
            Annotating.maintaining(program, facts), context.meaning(), context.prover().quick());
    Set<Span> failed =
        knowledge.checks().stream()
            .filter(check -> !check.isProved())
            .map(Check::span)
            .collect(Collectors.toSet());
    boolean dropped = false;
    for (List<Expr> own : facts.values()) {
      dropped |= own.removeIf(fact -> failed.contains(fact.span()));
    }
    return dropped;
  }

  boolean isEmpty() {
    return facts.values().stream().allMatch(List::isEmpty);
  }

  /** The program, or a copy of it with more invariants, with the facts written in. */
  Program addedTo(Program annotated) {
    Map<Span, List<Expr>> placed = new HashMap<>();
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, annotated.body())) {
      placed.put(
          loop.span(),
          facts.getOrDefault(loop.span(), List.of()).stream()
              .map(f -> Annotating.placed(f, loop.head()))
              .toList());
    }
    return Annotating.maintaining(annotated, placed);
  }

  /** An attempt that holds as {@code full} does, without the facts that it can spare. */
  Attempt trimmed(Program annotated, Attempt full) {
    if (isEmpty()) {
      return full;
    }
    ProofContext context = full.context();
    Attempt bare = Attempt.of(annotated, context.meaning(), context.prover().quick());
    if (bare.holds()) {
      return bare;
    }
    Attempt best = full;
    int triesLeft = MOST_TRIES;
    for (List<Expr> own : facts.values()) {
      for (int i = own.size() - 1; i >= 0 && triesLeft-- > 0; i--) {
        Expr fact = own.remove(i);
        Attempt leaner =
            Attempt.of(addedTo(annotated), context.meaning(), context.prover().quick());
        if (leaner.holds()) {
          best = leaner;
        } else {
          own.add(i, fact);
        }
      }
    }
    return best;
  }
}
