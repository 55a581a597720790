package org.pgcl.dsl.analysis;

import static org.pgcl.dsl.inference.Shape.Cut.COUNTS;
import static org.pgcl.dsl.inference.Shape.Cut.EDGES;
import static org.pgcl.dsl.inference.Shape.Cut.LEAN;
import static org.pgcl.dsl.inference.Shape.Cut.NONE;
import static org.pgcl.dsl.inference.Shape.Cut.RESIDUES;
import static org.pgcl.dsl.inference.Shape.Cut.TESTS;
import static org.pgcl.dsl.inference.Shape.Cut.VALUES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pgcl.dsl.inference.Allowance;
import org.pgcl.dsl.inference.FixedStrategies;
import org.pgcl.dsl.inference.InductionSearch;
import org.pgcl.dsl.inference.Proposal;
import org.pgcl.dsl.inference.Shape;
import org.pgcl.dsl.inference.TableSearch;
import org.pgcl.dsl.inference.TemplateSearch;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.rules.ProofContext;

/**
 * The order in which invariants are looked for: the cheap and the readable first. The order is
 * fixed, so the same program gets the same invariants.
 */
final class Schedule {
  private static final int TEMPLATE_ROUNDS = 60;
  private static final List<Shape> SIMPLE = List.of(new Shape(LEAN, 0, 1), new Shape(NONE, 0, 1));
  private static final List<Shape> USUAL =
      List.of(new Shape(VALUES, 12, 1), new Shape(TESTS, 0, 1));
  private static final List<Shape> INTRICATE =
      List.of(
          new Shape(COUNTS, 6, 1, true),
          new Shape(COUNTS, 6, 1),
          new Shape(EDGES, 1, 1),
          new Shape(NONE, 0, 2),
          new Shape(VALUES, 12, 2),
          new Shape(NONE, 0, 3),
          new Shape(EDGES, 4, 1),
          new Shape(COUNTS, 32, 1),
          new Shape(VALUES, 12, 3),
          new Shape(EDGES, 12, 1),
          new Shape(TESTS, 0, 2),
          new Shape(NONE, 0, 4));

  /** One way to look, given the time that it may take. */
  record Step(String description, Function<Allowance, Optional<List<Proposal>>> search) {}

  private final Goal.Bound goal;
  private final TemplateSearch templates;
  private final Optional<InductionSearch> induction;
  private final ProofContext context;

  Schedule(ProofContext context, Goal.Bound goal) {
    this.goal = goal;
    this.templates = new TemplateSearch(context, goal);
    this.induction = InductionSearch.of(context.quick(), goal);
    this.context = context;
  }

  /** What settles most goals within moments. */
  List<Step> opening() {
    List<Step> steps = new ArrayList<>(fitting(SIMPLE, TemplateSearch.Aim.EXACT));

    // The true values give the best strategy, not just one that is good enough.
    steps.add(goal.synthesizes() ? steps.size() : 0, inductionUpTo(1));
    if (!goal.synthesizes() && goal.threshold() != null) {
      steps.addAll(fitting(SIMPLE, TemplateSearch.Aim.SUFFICIENT));
    }
    return steps;
  }

  /** What settles most of the others within seconds. */
  List<Step> middle() {
    List<Step> steps = new ArrayList<>(fitting(USUAL, TemplateSearch.Aim.EXACT));
    steps.addAll(fitting(List.of(new Shape(NONE, 0, 2)), TemplateSearch.Aim.EXACT));
    if (goal.synthesizes()) {
      steps.add(
          new Step(
              "the best of the fixed strategies",
              time -> FixedStrategies.find(context, goal, time.withRounds(TEMPLATE_ROUNDS))));
      steps.addAll(fitting(periodic(1), TemplateSearch.Aim.EXACT));
      steps.add(table(2_000));
      steps.addAll(
          fitting(
              List.of(new Shape(COUNTS, 32, 1), new Shape(EDGES, 3, 1)), TemplateSearch.Aim.EXACT));
    }
    steps.addAll(fitting(SIMPLE, loosely()));
    steps.addAll(fitting(USUAL, loosely()));
    if (goal.synthesizes()) {
      // The controller's choices make the fitting combinatorial, so the fewest unknowns go first.
      steps.addAll(fitting(periodic(0), loosely()));
      steps.addAll(fitting(List.of(new Shape(EDGES, 4, 0), new Shape(EDGES, 4, 1)), loosely()));
    }
    steps.add(inductionUpTo(3));
    steps.add(table(20_000));
    return steps;
  }

  List<Step> ending() {
    List<Step> steps = new ArrayList<>(List.of(inductionUpTo(6)));
    steps.addAll(fitting(INTRICATE, loosely()));
    steps.addAll(fitting(periodic(1), loosely()));
    steps.add(inductionUpTo(40));
    return steps;
  }

  private static List<Shape> periodic(int degree) {
    return IntStream.rangeClosed(2, 6)
        .mapToObj(modulus -> new Shape(RESIDUES, modulus, degree))
        .toList();
  }

  private TemplateSearch.Aim loosely() {
    return goal.threshold() == null ? TemplateSearch.Aim.SHARP : TemplateSearch.Aim.SUFFICIENT;
  }

  private List<Step> fitting(List<Shape> shapes, TemplateSearch.Aim aim) {
    return shapes.stream()
        .map(
            shape ->
                new Step(
                    shape.describe(),
                    time -> templates.find(shape, aim, time.withRounds(TEMPLATE_ROUNDS))))
        .toList();
  }

  private Step inductionUpTo(int depth) {
    return new Step(
        "the bound itself, by k-induction",
        time -> induction.flatMap(search -> search.find(time.withRounds(depth))));
  }

  private Step table(int transitions) {
    return new Step(
        "a table of exact values", time -> new TableSearch(context, goal).find(transitions));
  }
}
