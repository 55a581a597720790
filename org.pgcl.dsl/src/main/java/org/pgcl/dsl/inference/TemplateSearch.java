package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Pick;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.calculus.Transformer;
import org.pgcl.dsl.calculus.Worth;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.ProofContext;

/** Fits templates to all loops that lack an invariant at once, since each is another's post. */
public final class TemplateSearch {
  private static final int MOST_UNKNOWNS = 170;
  private static final int MOST_BORROWED = 6;

  /** What the invariants are to achieve. */
  public enum Aim {
    /** To be fixed points, whatever the threshold: the true values, if the rules agree. */
    EXACT,
    /** To be inductive and meet the threshold. */
    SUFFICIENT,
    /** To be inductive and as sharp as can be found. */
    SHARP
  }

  private record Slot(LoopFacts loop, Template template, Quantity post) {}

  private final ProofContext proof;
  private final Prover prover;
  private final Goal.Bound goal;
  private final Semantics semantics;
  private final LiveVariables live;
  private final Set<List<Object>> tried = new HashSet<>();

  public TemplateSearch(ProofContext proof, Goal.Bound goal) {
    this(proof, goal, proof.writtenGuards());
  }

  /** For the strategies that these guards allow. */
  TemplateSearch(ProofContext proof, Goal.Bound goal, Guards guards) {
    this.proof = proof;
    this.prover = proof.prover().quick();
    this.goal = goal;
    this.live = new LiveVariables(proof.program());
    this.semantics = Semantics.of(goal, guards);
  }

  /** Empty if there is none, or if this shape comes to templates that were tried before. */
  public Optional<List<Proposal>> find(Shape shape, Aim aim, Allowance allowance) {
    Problem problem = new Problem(shape, aim);
    Quantity start =
        problem.transformer.apply(proof.program().body(), proof.meaning().quantity(goal.post()));
    if (problem.unknowns.size() > MOST_UNKNOWNS || !tried.add(List.of(aim, problem.demands))) {
      return Optional.empty();
    }
    List<Demand> demands = new ArrayList<>(problem.demands);
    if (aim == Aim.SUFFICIENT && goal.threshold() != null) {
      demands.addAll(
          bounds(proof.knowledge().initial(), start, proof.meaning().quantity(goal.threshold())));
    }
    CoefficientSearch search =
        new CoefficientSearch(prover.solver(), problem.unknowns, demands, allowance);
    Optional<Valuation> solution =
        aim == Aim.SHARP ? sharpest(search, atSomeStarts(start.finite())) : search.solve();
    return solution.map(values -> problem.slots.stream().map(slot -> fill(slot, values)).toList());
  }

  /** A lower bound of 0 is true of everything, and so is no answer. */
  private Optional<Valuation> sharpest(CoefficientSearch search, Term objective) {
    return goal.side() == Goal.Side.UPPER
        ? search.optimize(objective, Pick.LEAST)
        : search
            .optimize(objective, Pick.GREATEST)
            .filter(values -> values.value(objective).signum() > 0);
  }

  private Proposal fill(Slot slot, Valuation values) {
    Term running = slot.template().instantiate(values, slot.loop().inside(), prover);
    return new Proposal(
        slot.loop().loop(), Quantity.of(running), values.asSubstitution().apply(slot.post()), 1);
  }

  private Term atSomeStarts(Term value) {
    Quantity silent = Worth.mostFavourable(goal, proof.meaning());
    return new Suspects(proof, goal, silent)
        .ofSizes(List.of(1, 3, 10)).stream()
            .map(state -> state.asSubstitution().apply(value))
            .reduce(Term.ZERO, Term::add);
  }

  /** That the value is on the goal's side of the bound. */
  private List<Demand> bounds(Facts facts, Quantity value, Quantity bound) {
    return goal.side() == Goal.Side.UPPER
        ? Demand.atMost(facts, value, bound)
        : Demand.atMost(facts, bound, value);
  }

  /** The templates of one shape, with the demands that make them invariants. */
  private final class Problem {
    private final Shape shape;
    private final Aim aim;
    private final List<Variable> unknowns = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Transformer transformer =
        new Transformer(proof.meaning(), semantics, this::beforeLoop);

    Problem(Shape shape, Aim aim) {
      this.shape = shape;
      this.aim = aim;
    }

    private Quantity beforeLoop(Statement.Loop statement, Quantity post) {
      LoopFacts loop = proof.knowledge().of(statement);
      Expr written = statement.annotations().invariant();
      if (written != null) {
        Quantity invariant = proof.meaning().quantity(written);
        demands.addAll(
            bounds(loop.head(), transformer.unfold(statement, invariant, post), invariant));
        return invariant;
      }
      Template template = template(loop, post);
      unknowns.addAll(template.unknowns());
      Quantity running = Quantity.of(template.term());
      slots.add(new Slot(loop, template, post));
      Quantity invariant = Quantity.ite(loop.guard(), running, post);
      Quantity afterRound = transformer.apply(statement.body(), invariant);
      demands.addAll(Demand.atMost(loop.inside(), Quantity.ZERO, running));
      demands.addAll(
          aim == Aim.EXACT && afterRound.infinite().isFalse()
              ? List.of(Demand.equal(loop.inside(), afterRound.finite(), template.term()))
              : bounds(loop.inside(), afterRound, running));
      return invariant;
    }

    private Template template(LoopFacts loop, Quantity post) {
      Relevance relevance = new Relevance(proof.meaning(), loop, semantics.guards());
      Set<Variable> wanted = new TreeSet<>(post.finite().variables());
      wanted.addAll(goal.countsCost() ? relevance.priced() : Set.of());
      wanted = relevance.withSources(wanted);
      if (shape.cut() != Shape.Cut.LEAN) {
        wanted.addAll(relevance.steering());
      }
      wanted.retainAll(live.atHead(loop.loop()));
      wanted.removeIf(variable -> shape.changingOnly() && !loop.assigned().contains(variable));
      List<Formula> tests = new ArrayList<>(relevance.tests());
      tests.addAll(Relevance.literals(post.finite()));
      Term threshold =
          goal.threshold() == null ? Term.ZERO : proof.meaning().term(goal.threshold());
      tests.addAll(Relevance.literals(threshold));
      List<Term> borrowed = borrowed(threshold, post.finite(), loop);
      // The goal's own closed forms make the generic ones needless in the first, lean attempt.
      List<Term> parameters = shape.cut() == Shape.Cut.LEAN ? List.of() : relevance.parameters();
      Features features =
          new Features(prover, loop, wanted, tests.stream().distinct().toList(), parameters);
      return new Template("loop" + slots.size(), features.cells(shape, borrowed));
    }

    /** The summands of the goal that no polynomial template would find, such as a minimum. */
    private List<Term> borrowed(Term threshold, Term post, LoopFacts loop) {
      Set<Term> parts = new LinkedHashSet<>();
      for (Term source : List.of(threshold, proof.meaning().term(goal.post()), post)) {
        source.summands().keySet().forEach(monomial -> parts.add(Term.of(monomial)));
      }
      parts.removeIf(
          part ->
              part.isAffine()
                  || !proof.program().variables().containsAll(part.variables())
                  || prover.knows(loop.inside(), Comparisons.zero(part)));
      return parts.stream().limit(MOST_BORROWED).toList();
    }
  }
}
