package org.pgcl.dsl.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.rules.BoundProof;
import org.pgcl.dsl.rules.Proof;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.rules.Termination;
import org.pgcl.dsl.synthesis.Phrasing;
import org.pgcl.dsl.synthesis.Sizes;
import org.pgcl.dsl.synthesis.Synthesizer;

/** Puts the outcome of an attempt into source text. */
final class Presentation {
  private final Program original;
  private final Attempt attempt;
  private final ProofContext context;
  private final Request request;
  private final Phrasing phrasing;
  private final Statement body;

  /** The attempt is on the user's program, or on a copy with inferred annotations. */
  Presentation(Program original, Attempt attempt, Request request) {
    this.original = original;
    this.attempt = attempt;
    this.context = attempt.context();
    this.request = request;
    this.phrasing = new Phrasing(context.program(), context.meaning(), context.prover());
    this.body = context.program().body();
  }

  Analysis verified() {
    Guards guards = attempt.proof().strategy();
    Synthesizer synthesizer = guards == null ? null : new Synthesizer(context, guards, phrasing);
    return new Analysis(
        Verdict.VERIFIED,
        withWarnings(Stalling.warnings(attempt)),
        bound(),
        isOptimal(),
        inferred(),
        strategy(synthesizer, Request.Product.PERMISSIVE_STRATEGY),
        strategy(synthesizer, Request.Product.DETERMINISTIC_STRATEGY),
        explanation());
  }

  Analysis failed(Verdict verdict, List<Finding> failures) {
    return new Analysis(
        verdict, withWarnings(failures), null, false, List.of(), null, null, explanation());
  }

  private List<Finding> withWarnings(List<Finding> findings) {
    List<Finding> all = new ArrayList<>(findings);
    all.addAll(context.knowledge().warnings());
    return all.stream().distinct().sorted(Comparator.comparing(f -> f.span().offset())).toList();
  }

  /** The attempt's failures, with a way to mend each invariant that is wrong on exit. */
  List<Finding> failures() {
    List<Finding> failures = new ArrayList<>();
    for (Check check : attempt.checks()) {
      Finding failure = check.failure();
      if (failure != null) {
        failures.add(
            failure.code() == Code.NOT_INDUCTIVE
                ? failure.withReplacement(mended(check))
                : failure);
      }
    }
    return failures;
  }

  private @Nullable String mended(Check check) {
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, body)) {
      Expr invariant = loop.annotations().invariant();
      LoopFacts facts = context.knowledge().of(loop);
      if (invariant != null
          && invariant.span().equals(check.span())
          && check.witness() != null
          && !check.witness().holds(facts.guard())) {
        Expr post = phrasing.briefly(attempt.proof().trace().after(loop), facts.exit());
        Expr mended = Expr.apply(Operator.ITE, loop.guard(), invariant, post);
        return Sizes.isWritable(mended) ? Printer.print(mended) : null;
      }
    }
    return null;
  }

  private @Nullable String bound() {
    if (!(context.program().goal() instanceof Goal.Bound goal)) {
      return null;
    }
    Expr threshold = goal.threshold();
    return Printer.print(
        threshold != null
            ? threshold
            : phrasing.briefly(
                attempt.proof().trace().before(body), context.knowledge().initial()));
  }

  private boolean isOptimal() {
    if (!(original.goal() instanceof Goal.Bound goal) || goal.threshold() != null) {
      return false;
    }
    Proof opposite = BoundProof.fromTheOtherSide(context.quick(), goal);
    return opposite.holds()
        && context
            .prover()
            .knows(
                context.knowledge().initial(),
                opposite.trace().before(body).equalTo(attempt.proof().trace().before(body)));
  }

  private List<InferredAnnotation> inferred() {
    List<InferredAnnotation> inferred = new ArrayList<>();
    Iterator<Statement.Loop> written =
        Statements.all(Statement.Loop.class, original.body()).iterator();
    for (Statement.Loop loop : Statements.all(Statement.Loop.class, body)) {
      Statement.Annotations old = written.next().annotations();
      Statement.Annotations used = loop.annotations();
      if (old.invariant() == null && used.invariant() != null) {
        inferred.add(
            new InferredAnnotation(loop.span(), "invariant", Printer.print(used.invariant())));
      }
      if (old.induction() == null && used.induction() != null) {
        inferred.add(
            new InferredAnnotation(
                loop.span(), "induction", String.valueOf(used.induction().depth())));
      }
      for (Expr fact : used.maintains().subList(old.maintains().size(), used.maintains().size())) {
        inferred.add(new InferredAnnotation(loop.span(), "maintains", Printer.print(fact)));
      }
    }
    attempt.proof().witnesses().forEach(witness -> inferred.add(annotation(witness)));
    return inferred;
  }

  private InferredAnnotation annotation(Termination.Witness witness) {
    Facts inside = context.knowledge().of(witness.loop()).inside();
    String text = Printer.print(phrasing.briefly(Quantity.of(witness.value()), inside));
    return new InferredAnnotation(
        witness.loop().span(), witness.isRanking() ? "ranking" : "variant", text);
  }

  private @Nullable Strategy strategy(@Nullable Synthesizer synthesizer, Request.Product product) {
    if (synthesizer == null || !request.wants(product)) {
      return null;
    }
    List<Strategy.Resolution> resolutions = new ArrayList<>();
    for (Statement.Choice choice : Statements.all(Statement.Choice.class, body)) {
      Map<Integer, String> guards = new TreeMap<>();
      synthesizer
          .resolve(choice, product == Request.Product.DETERMINISTIC_STRATEGY)
          .forEach((branch, guard) -> guards.put(branch, Printer.print(guard)));
      if (!guards.isEmpty()) {
        resolutions.add(new Strategy.Resolution(choice.span(), guards));
      }
    }
    return new Strategy(resolutions, sharpened());
  }

  /**
   * The guards follow what k-induction made of an invariant. They need not be the best for the
   * steps on the way there, so the written one may fail under them, where its outcome cannot.
   */
  private Map<Span, String> sharpened() {
    List<Statement.Loop> loops = new ArrayList<>(Statements.all(Statement.Loop.class, body));
    loops.removeIf(loop -> loop.annotations().induction() == null);
    Guards guards = attempt.proof().strategy();
    Map<Span, String> sharpened = new HashMap<>();
    if (!loops.isEmpty()
        && guards != null
        && original.goal() instanceof Goal.Bound goal
        && !stillHolds(goal, guards)) {
      for (Statement.Loop loop : loops) {
        Facts head = context.knowledge().of(loop).head();
        sharpened.put(
            loop.span(),
            Printer.print(phrasing.briefly(attempt.proof().trace().before(loop), head)));
      }
    }
    return sharpened;
  }

  private boolean stillHolds(Goal.Bound goal, Guards guards) {
    Proof again = BoundProof.forEveryStrategy(context, goal, guards);
    return again.holds()
        && (goal.threshold() != null
            || context
                .prover()
                .knows(
                    context.knowledge().initial(),
                    again.trace().before(body).equalTo(attempt.proof().trace().before(body))));
  }

  private Explanation explanation() {
    return request.wants(Request.Product.EXPLANATION)
        ? Explanations.of(attempt, phrasing)
        : Explanation.NONE;
  }
}
