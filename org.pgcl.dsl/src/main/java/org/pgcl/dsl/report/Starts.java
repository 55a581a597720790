package org.pgcl.dsl.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Liveness;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Reads;
import org.pgcl.dsl.mdp.State;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statements;

/** The initial states that the pictures cover: one centre, and windows of values around it. */
final class Starts {
  private static final int STEPS = 20;
  private static final int MOST_VARIED = 4;
  private static final int MOST_IN_GRID = 3000;
  private static final int GUESSES = 2000;
  private static final int PROBE_TRANSITIONS = 300;

  private final Program program;
  private final ControlFlow flow;
  private final Map<Variable, List<Rational>> windows = new LinkedHashMap<>();
  private Map<Variable, Rational> centre = new HashMap<>();

  private Starts(Program program) {
    this.program = program;
    this.flow = new ControlFlow(program);
  }

  /** Around the given state, or one that it picks. Empty if it finds none that is admitted. */
  static Optional<Starts> of(Program program, @Nullable InitialState given) {
    Starts starts = new Starts(program);
    Predicate<Variable> matters = starts.matters();
    for (Declaration declaration : program.declarations()) {
      Variable variable = declaration.variable();
      List<Rational> window = window(declaration, given == null ? null : given.value(variable));
      if (window.isEmpty()) {
        return Optional.empty();
      }
      starts.centre.put(variable, given == null ? window.get(0) : given.value(variable));
      if (matters.test(variable)) {
        starts.windows.put(variable, window);
      }
    }
    return given != null || starts.findCentre() ? Optional.of(starts) : Optional.empty();
  }

  private Predicate<Variable> matters() {
    List<Expr> atStart = new ArrayList<>(program.requirements());
    List<Expr> atEnd = new ArrayList<>();
    if (program.goal() instanceof Goal.Bound goal) {
      atEnd.add(goal.post());
      Optional.ofNullable(goal.threshold()).ifPresent(atStart::add);
    }
    Liveness liveness = Liveness.ofReads(flow, atEnd);
    BitSet read = new Reads(flow).of(atStart);
    return variable ->
        read.get(flow.slot(variable)) || liveness.isLive(flow.entry(), flow.slot(variable));
  }

  private static List<Rational> window(Declaration declaration, @Nullable Rational held) {
    Sort sort = declaration.variable().sort();
    if (sort == Sort.BOOL) {
      return List.of(Rational.ZERO, Rational.ONE);
    }
    Declaration.End low = declaration.low();
    Declaration.End high = declaration.high();
    Rational step = sort == Sort.REAL ? Rational.of(1, 4) : Rational.ONE;
    if (sort == Sort.REAL && low != null && high != null) {
      step = high.value().subtract(low.value()).divide(Rational.of(STEPS));
    }
    Rational width = step.multiply(Rational.of(STEPS));
    Rational half = width.divide(Rational.of(2));
    Rational first = low != null ? low.value() : half.negate();
    first = low == null && high != null ? first.min(high.value().subtract(width)) : first;
    first = sort == Sort.NAT ? first.max(Rational.ZERO) : first;
    if (held != null && (held.compareTo(first) < 0 || held.compareTo(first.add(width)) > 0)) {
      first = held.subtract(half);
    }
    Set<Rational> values = new TreeSet<>(held == null ? List.of() : List.of(held));
    for (int i = 0; i <= STEPS; i++) {
      Rational value = first.add(step.multiply(Rational.of(i)));
      values.add(sort == Sort.REAL ? value : value.ceil());
    }
    return values.stream().filter(value -> admits(declaration, value)).toList();
  }

  private static boolean admits(Declaration declaration, Rational value) {
    Declaration.End low = declaration.low();
    Declaration.End high = declaration.high();
    return (low == null || value.compareTo(low.value()) >= (low.isOpen() ? 1 : 0))
        && (high == null || high.value().compareTo(value) >= (high.isOpen() ? 1 : 0))
        && (declaration.variable().sort() != Sort.NAT || value.signum() >= 0);
  }

  private boolean admits(Map<Variable, Rational> values) {
    try {
      return program.requirements().stream().allMatch(flow.evaluator(state(values))::holds);
    } catch (Evaluator.Undefined | LimitExceeded undefined) {
      return false;
    }
  }

  /** Starts in the middle of the windows, and moves to where the program has the most to do. */
  private boolean findCentre() {
    windows.forEach((variable, window) -> centre.put(variable, window.get(window.size() / 2)));
    Random random = new Random(0);
    for (int guesses = 0; !admits(centre); guesses++) {
      if (guesses == GUESSES) {
        return false;
      }
      windows.forEach((key, window) -> centre.put(key, window.get(random.nextInt(window.size()))));
    }
    Set<Variable> assigned = Statements.assigned(program.body());
    for (Variable variable : windows.keySet().stream().filter(assigned::contains).toList()) {
      List<Rational> window = Objects.requireNonNull(windows.get(variable));
      centre =
          Stream.concat(
                  window.stream().limit(2).map(value -> with(centre, variable, value)),
                  Stream.of(centre))
              .filter(this::admits)
              .max(Comparator.comparingInt(this::reach))
              .orElseThrow();
    }
    return true;
  }

  private int reach(Map<Variable, Rational> values) {
    try {
      Mdp mdp = new Mdp(flow);
      mdp.start(state(values));
      mdp.explore(PROBE_TRANSITIONS);
      return mdp.size();
    } catch (Evaluator.Undefined | LimitExceeded undefined) {
      return 0;
    }
  }

  /** The variables worth an axis, those with the most values first. */
  List<Variable> varied() {
    return windows.keySet().stream()
        .filter(variable -> along(centre, variable).size() > 1)
        .sorted(Comparator.comparing(variable -> along(centre, variable).size() <= 2))
        .limit(MOST_VARIED)
        .toList();
  }

  Map<Variable, Rational> centre() {
    return Collections.unmodifiableMap(centre);
  }

  /** The admitted states that differ from this one in one variable at most. */
  List<Map<Variable, Rational>> along(Map<Variable, Rational> from, Variable variable) {
    return windows.getOrDefault(variable, List.of()).stream()
        .map(value -> with(from, variable, value))
        .filter(this::admits)
        .toList();
  }

  /** All combinations of the varied values if they are few; else those of each two variables. */
  Set<Map<Variable, Rational>> grid() {
    List<Variable> varied = varied();
    List<Map<Variable, Rational>> all = List.of(centre);
    for (int i = 0; i < varied.size() && all.size() <= MOST_IN_GRID; i++) {
      all = spread(all, varied.get(i));
    }
    if (all.size() <= MOST_IN_GRID) {
      return new LinkedHashSet<>(all);
    }
    Set<Map<Variable, Rational>> planes = new LinkedHashSet<>();
    for (int i = 0; i < varied.size(); i++) {
      for (Variable second : varied.subList(i + 1, varied.size())) {
        planes.addAll(spread(along(centre, varied.get(i)), second));
      }
    }
    return planes;
  }

  private List<Map<Variable, Rational>> spread(List<Map<Variable, Rational>> from, Variable over) {
    return from.stream().flatMap(values -> along(values, over).stream()).toList();
  }

  /** The centre's values of the variables that matter, other than these. */
  String describeCentre(Set<Variable> except) {
    Map<String, String> shown = new LinkedHashMap<>();
    for (Variable variable : windows.keySet()) {
      if (!except.contains(variable)) {
        shown.put(
            variable.name(),
            InitialState.show(variable, Objects.requireNonNull(centre.get(variable))));
      }
    }
    return Subject.describe(shown);
  }

  /** It fits a strategy too, which declares the same variables. */
  State state(Map<Variable, Rational> values) {
    return flow.state(variable -> Objects.requireNonNull(values.get(variable)));
  }

  private static Map<Variable, Rational> with(
      Map<Variable, Rational> values, Variable variable, Rational value) {
    Map<Variable, Rational> changed = new HashMap<>(values);
    changed.put(variable, value);
    return changed;
  }
}
