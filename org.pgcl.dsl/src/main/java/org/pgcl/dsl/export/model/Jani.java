package org.pgcl.dsl.export.model;

import static org.pgcl.dsl.export.Json.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pgcl.dsl.export.Json;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Operator;

/** JANI, the exchange format of Storm, the Modest Toolset and others. It holds its property. */
public final class Jani {
  private static final String AUTOMATON = "program";
  private static final String LOCATION = "running";

  private final Subject subject;
  private final Model model;
  private final Map<Variable, String> names;
  private final String reward;
  private final Map<Integer, Expr> earnings = new HashMap<>();

  private Jani(Subject subject, InitialState initial) {
    this.subject = subject;
    this.model = new ModelBuilder("JANI", true, subject, initial).build();
    Names pool = Names.ascii(AUTOMATON + " " + LOCATION);
    this.names = model.names(pool);
    this.reward = pool.fresh("reward");
    model.rewards().forEach(earned -> earnings.put(earned.place(), earned.amount()));
  }

  public static String write(Subject subject, InitialState initial) {
    return Json.write(new Jani(subject, initial).file(), 4) + "\n";
  }

  private Map<String, Object> file() {
    String from = Subject.describe(model.initial().shown());
    Map<String, Object> file = object("jani-version", 1, "name", subject.stem());
    String origin =
        "Exported by pgcl from " + subject.file() + (from.isEmpty() ? "" : " at " + from);
    file.put("metadata", object("description", origin));
    file.put("type", "mdp");
    file.put("features", List.of("derived-operators"));
    file.put("constants", model.constants().stream().map(each -> declare(each, "value")).toList());
    file.put("variables", variables());
    Model.Query query = model.query();
    file.put("properties", query == null ? List.of() : List.of(property(query)));
    Map<String, Object> automaton = object("name", AUTOMATON);
    automaton.put("locations", List.of(object("name", LOCATION)));
    automaton.put("initial-locations", List.of(LOCATION));
    automaton.put("edges", model.commands().stream().map(this::edge).toList());
    file.put("automata", List.of(automaton));
    file.put("system", object("elements", List.of(object("automaton", AUTOMATON))));
    return file;
  }

  private List<Object> variables() {
    Object places =
        object("kind", "bounded", "base", "int", "lower-bound", 0, "upper-bound", model.places());
    int entry = model.initial().flow().entry();
    List<Object> variables = new ArrayList<>();
    variables.add(object("name", name(Model.PLACE), "type", places, "initial-value", entry));
    model.variables().forEach(variable -> variables.add(declare(variable, "initial-value")));
    variables.add(object("name", reward, "type", "real", "transient", true, "initial-value", 0));
    return variables;
  }

  /** A range holds only at the start, so it cannot bound a variable here. */
  private Object declare(Variable variable, String valueKey) {
    String type =
        switch (variable.sort()) {
          case BOOL -> "bool";
          case NAT, INT -> "int";
          case REAL -> "real";
        };
    Object value = expression(model.initialValue(variable));
    return object("name", name(variable), "type", type, valueKey, value);
  }

  private Object property(Model.Query query) {
    String direction = query.maximizes() ? "max" : "min";
    Object values =
        query.kind() == Model.Kind.PROBABILITY
            ? object("op", "P" + direction, "exp", binary("U", true, expression(query.target())))
            : object("op", "E" + direction, "exp", reward, "accumulate", List.of("steps"));
    Object initial = object("op", "initial");
    Object filter = object("op", "filter", "fun", "values", "values", values, "states", initial);
    return object("name", "value", "expression", filter);
  }

  private Object edge(Model.Command command) {
    Map<String, Object> edge = object("comment", command.comment(), "location", LOCATION);
    edge.put("guard", object("exp", expression(Model.isAt(command.place(), command.guard()))));
    edge.put(
        "destinations",
        command.updates().stream().map(update -> destination(command.place(), update)).toList());
    return edge;
  }

  private Object destination(int place, Model.Update update) {
    List<Object> assignments = new ArrayList<>();
    update
        .assignments()
        .forEach((target, value) -> assignments.add(assign(name(target), expression(value))));
    assignments.add(assign(name(Model.PLACE), update.next()));
    Expr earned = earnings.get(place);
    if (earned != null) {
      assignments.add(assign(reward, expression(earned)));
    }
    Object probability = object("exp", expression(update.probability()));
    return object("location", LOCATION, "probability", probability, "assignments", assignments);
  }

  private static Object assign(String target, Object value) {
    return object("ref", target, "value", value);
  }

  private String name(Variable variable) {
    return Objects.requireNonNull(names.get(variable));
  }

  private Object expression(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return name(read.variable());
    } else if (expr instanceof Expr.Truth truth) {
      return truth.value();
    } else if (expr instanceof Expr.Literal literal) {
      return literal.value().numerator();
    }
    Expr.Apply apply = (Expr.Apply) expr;
    List<Object> parts = apply.operands().stream().map(this::expression).toList();
    Object first = parts.get(0);
    return switch (apply.operator()) {
      case NOT, FLOOR, CEIL -> object("op", symbol(apply.operator()), "exp", first);
      case NEGATE -> binary("-", 0, first);
      case ITE -> object("op", "ite", "if", first, "then", parts.get(1), "else", parts.get(2));
      case POWER -> {
        // Tools differ on whether a power of integers is an integer.
        Object power = binary("pow", first, parts.get(1));
        yield apply.sort().isIntegral() ? object("op", "floor", "exp", power) : power;
      }
      default ->
          parts.stream()
              .reduce((left, right) -> binary(symbol(apply.operator()), left, right))
              .orElseThrow();
    };
  }

  private static Object binary(String operator, Object left, Object right) {
    return object("op", operator, "left", left, "right", right);
  }

  private static String symbol(Operator operator) {
    return switch (operator) {
      case OR -> "∨";
      case AND -> "∧";
      case NOT -> "¬";
      case UNEQUAL -> "≠";
      case AT_MOST -> "≤";
      case AT_LEAST -> "≥";
      default -> operator.symbol();
    };
  }
}
