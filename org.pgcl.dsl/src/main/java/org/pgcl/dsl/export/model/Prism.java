package org.pgcl.dsl.export.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pgcl.dsl.export.Inexpressible;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Span;

/** The PRISM language, which Storm reads too. */
public final class Prism {
  private static final String FORMAT = "PRISM";

  /** The words of PRISM and Storm. */
  private static final String RESERVED =
      """
      A array bool C ceil clock const ctmc ctmdp double dtmc E endinit endinvariant endmodule
      endobservables endplayer endrewards endsystem F false filter floor formula func G global I
      init int invariant label log ma max maxmax maxmin mdp min minmax minmin mod module multi
      nondeterministic observable observables of P player Pmax Pmaxmax Pmaxmin Pmin Pminmax Pminmin
      pomdp popta pow prob probabilistic pta R rate rewards Rmax Rmaxmax Rmaxmin Rmin Rminmax
      Rminmin round S smg stochastic system true U W X
      """;

  private final Subject subject;
  private final Model model;
  private final Map<Variable, String> names;
  private final String module;

  private Prism(Subject subject, InitialState initial) {
    this.subject = subject;
    this.model = new ModelBuilder(FORMAT, false, subject, initial).build();
    Names pool = Names.ascii(RESERVED);
    this.names = model.names(pool);
    this.module = pool.fresh("program");
  }

  /** The model, with its property in a comment. */
  public static String model(Subject subject, InitialState initial) {
    return new Prism(subject, initial).file();
  }

  /** The properties file that goes with {@link #model}. */
  public static String properties(Subject subject, InitialState initial) {
    Prism prism = new Prism(subject, initial);
    Model.Query query = prism.model.query();
    if (query == null) {
      throw Inexpressible.of(FORMAT, Span.NONE, "a property of a file with no goal", "add a goal");
    }
    return prism.heading() + "\"value\": " + property(query) + ";\n";
  }

  /**
   * PRISM has no least total reward. That equals the least reward until a state is reached from
   * which some strategy earns nothing more, since any other endless run earns without limit.
   */
  private static String property(Model.Query query) {
    if (query.kind() == Model.Kind.PROBABILITY) {
      return (query.maximizes() ? "Pmax" : "Pmin") + "=? [ F \"target\" ]";
    }
    return query.maximizes() ? "Rmax=? [ C ]" : "Rmin=? [ F !(P>0 [ F \"earns\" ]) ]";
  }

  private String heading() {
    Goal goal = subject.program().goal();
    String from = Subject.describe(model.initial().shown());
    return "// Exported by pgcl from "
        + Subject.oneLine(subject.file())
        + (from.isEmpty() ? "" : "\n// Initial state: " + from)
        + (goal == null ? "" : "\n// Goal: " + subject.excerpt(goal.span()))
        + "\n";
  }

  private String file() {
    StringBuilder text = new StringBuilder(heading());
    Model.Query query = model.query();
    if (query != null) {
      text.append("// Check with: prism FILE -explicit -pf '" + property(query) + "'\n");
    }
    text.append("mdp\n\n");
    for (Variable constant : model.constants()) {
      text.append("const " + type(constant) + " " + names.get(constant))
          .append(" = " + print(model.initialValue(constant)) + ";\n");
    }
    text.append(model.constants().isEmpty() ? "" : "\n").append("module " + module + "\n");
    text.append("  " + names.get(Model.PLACE) + " : [0.." + Math.max(1, model.places() - 1) + "]")
        .append(" init " + model.initial().flow().entry() + ";\n");
    for (Variable variable : model.variables()) {
      text.append("  " + names.get(variable) + " : " + type(variable))
          .append(" init " + print(model.initialValue(variable)) + ";\n");
    }
    text.append('\n');
    model.commands().forEach(command -> text.append(command(command)));
    text.append("endmodule\n");
    if (query != null) {
      text.append(
          query.kind() == Model.Kind.PROBABILITY
              ? "\nlabel \"target\" = " + print(query.target()) + ";\n"
              : rewards(query));
    }
    return text.toString();
  }

  /** A range holds only at the start, so it cannot bound a variable here. */
  private static String type(Variable variable) {
    return variable.sort() == Sort.BOOL ? "bool" : "int";
  }

  private String command(Model.Command command) {
    String updates =
        command.updates().stream()
            .map(update -> update(update, command.updates().size() == 1))
            .collect(Collectors.joining(command.updates().size() > 2 ? "\n      + " : " + "));
    return "  [] %s -> %s; // %s\n"
        .formatted(print(Model.isAt(command.place(), command.guard())), updates, command.comment());
  }

  private String update(Model.Update update, boolean isOnly) {
    StringBuilder text = new StringBuilder();
    if (!isOnly || !Plain.isOne(update.probability())) {
      text.append(operand(update.probability(), Operator.MULTIPLY, true)).append(" : ");
    }
    update
        .assignments()
        .forEach(
            (target, value) -> text.append("(" + names.get(target) + "'=" + print(value) + ") & "));
    return text + "(" + names.get(Model.PLACE) + "'=" + update.next() + ")";
  }

  private String rewards(Model.Query query) {
    StringBuilder text = new StringBuilder("\nrewards \"value\"\n");
    List<String> earning = new ArrayList<>();
    for (Model.Reward reward : model.rewards()) {
      Expr amount = reward.amount();
      text.append("  " + print(Model.isAt(reward.place(), Plain.TRUE)))
          .append(" : " + print(amount) + ";\n");
      Expr earns = Model.isAt(reward.place(), Expr.apply(Operator.GREATER, amount, Plain.ZERO));
      earning.add("(" + print(earns) + ")");
    }
    text.append(earning.isEmpty() ? "  true : 0;\n" : "").append("endrewards\n");
    if (!query.maximizes()) {
      String earns = earning.isEmpty() ? "false" : String.join(" | ", earning);
      text.append("\nlabel \"earns\" = " + earns + ";\n");
    }
    return text.toString();
  }

  private String print(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return Objects.requireNonNull(names.get(read.variable()));
    } else if (expr instanceof Expr.Truth truth) {
      return String.valueOf(truth.value());
    } else if (expr instanceof Expr.Literal literal) {
      return integer(literal.value().numerator());
    }
    Expr.Apply apply = (Expr.Apply) expr;
    Operator operator = apply.operator();
    return switch (operator) {
      case NOT -> "!" + operand(apply.operand(0), operator, false);
      case NEGATE -> "-" + operand(apply.operand(0), operator, false);
      case ITE -> "(%s ? %s : %s)".formatted(apply.operands().stream().map(this::print).toArray());
      case MIN, MAX, FLOOR, CEIL -> call(operator.symbol(), apply);
      case MODULO -> call("mod", apply);
      case POWER -> call("pow", apply);
      case OR -> infix("|", apply);
      case DIVIDE -> quotient(apply);
      default -> infix(operator.symbol(), apply);
    };
  }

  private static String integer(BigInteger value) {
    if (value.bitLength() >= Integer.SIZE) {
      String number = Printer.quote(Plain.number(value));
      throw Inexpressible.of(
          FORMAT,
          Span.NONE,
          "the integer " + number + ", which this program needs",
          "its integers have 32 bits; export to jani");
    }
    return value.toString();
  }

  /** A constant fraction needs no integers, so it may be as fine as it likes. */
  private String quotient(Expr.Apply division) {
    if (!division.operands().stream().allMatch(Expr.Literal.class::isInstance)) {
      return infix("/", division);
    }
    return division.operands().stream()
        .map(part -> Plain.literal(part).orElseThrow())
        .map(value -> value + (value.bitLength() < Integer.SIZE ? "" : ".0"))
        .collect(Collectors.joining("/"));
  }

  private String call(String function, Expr.Apply expr) {
    return expr.operands().stream()
        .map(this::print)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private String infix(String symbol, Expr.Apply expr) {
    return operand(expr.operand(0), expr.operator(), true)
        + (" " + symbol + " ")
        + operand(expr.operand(1), expr.operator(), false);
  }

  private String operand(Expr expr, Operator outer, boolean isLeft) {
    int inner = expr instanceof Expr.Apply apply ? binding(apply.operator()) : Integer.MAX_VALUE;
    boolean chains = isLeft && binding(outer) != binding(Operator.EQUAL);
    boolean isBare = inner > binding(outer) || (inner == binding(outer) && chains);
    return isBare ? print(expr) : "(" + print(expr) + ")";
  }

  /** Higher binds tighter. A negation counts as a comparison, since tools differ on it. */
  private static int binding(Operator operator) {
    return switch (operator) {
      case OR -> 1;
      case AND -> 2;
      case NOT, EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> 3;
      case ADD, SUBTRACT -> 4;
      case MULTIPLY, DIVIDE -> 5;
      case NEGATE -> 6;
      default -> Integer.MAX_VALUE;
    };
  }
}
