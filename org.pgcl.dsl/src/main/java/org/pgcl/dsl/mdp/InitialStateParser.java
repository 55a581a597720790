package org.pgcl.dsl.mdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;

/** Reads one list of {@code name=value} pairs, and names all that is wrong with it. */
final class InitialStateParser {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+|/0*[1-9][0-9]*)?");
  private static final int LONGEST_QUOTE = 60;

  private final Program program;
  private final ControlFlow flow;
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();
  private final Set<Variable> named = new HashSet<>();
  private final Map<Variable, Rational> values = new HashMap<>();
  private final List<Finding> faults = new ArrayList<>();

  InitialStateParser(Program program) {
    this.program = program;
    this.flow = new ControlFlow(program);
    program.declarations().forEach(known -> declarations.put(known.variable().name(), known));
  }

  InitialState parse(String text) {
    Pattern.compile(",").splitAsStream(text).filter(pair -> !pair.isBlank()).forEach(this::read);
    Set<Variable> leftOut = fillIn();
    if (faults.isEmpty()) {
      InitialState initial = new InitialState(flow, flow.state(values::get), leftOut);
      program.requirements().forEach(requirement -> check(requirement, initial));
      if (faults.isEmpty()) {
        return initial;
      }
    }
    throw new Rejected(faults);
  }

  private void read(String pair) {
    int sign = pair.indexOf('=');
    String name = pair.substring(0, Math.max(sign, 0)).strip();
    Declaration declaration = declarations.get(name);
    if (name.isEmpty()) {
      fault(Span.NONE, "--at has " + quote(pair) + " in the place of a pair", "write name=value");
    } else if (declaration == null) {
      fault(
          Span.NONE,
          "--at names " + quote(name) + ", which is not a variable of this program",
          declarations.isEmpty()
              ? "this program has no variables"
              : "its variables are " + String.join(", ", declarations.keySet()));
    } else if (!named.add(declaration.variable())) {
      fault(declaration.span(), "--at gives " + quote(name) + " twice", "give it one value");
    } else {
      assign(declaration, pair.substring(sign + 1).strip());
    }
  }

  private void assign(Declaration declaration, String text) {
    Variable variable = declaration.variable();
    String given = "--at gives " + quote(variable.name()) + " the value " + quote(text);
    Optional<Rational> value = value(variable.sort(), text);
    if (value.isEmpty()) {
      String type = variable.sort().name().toLowerCase(Locale.ROOT);
      fault(declaration.span(), given + ", which is not of type " + type, hint(variable.sort()));
    } else if (!isInRange(declaration, value.get())) {
      fault(declaration.span(), given + ", which is out of range", "stay in " + range(declaration));
    } else {
      values.put(variable, value.get());
    }
  }

  private static Optional<Rational> value(Sort sort, String text) {
    if (sort == Sort.BOOL) {
      return Optional.ofNullable(Map.of("true", Rational.ONE, "false", Rational.ZERO).get(text));
    }
    try {
      return Optional.of(text)
          .filter(NUMBER.asMatchPredicate())
          .map(Rational::parse)
          .filter(value -> sort == Sort.REAL || value.isInteger())
          .filter(value -> sort != Sort.NAT || value.signum() >= 0);
    } catch (LimitExceeded tooLong) {
      throw new Rejected(Finding.of(Code.LIMIT, Span.NONE, "a number in --at is too long"));
    }
  }

  private static String hint(Sort sort) {
    return switch (sort) {
      case BOOL -> "write true or false";
      case NAT -> "write a whole number that is not negative";
      case INT -> "write a whole number";
      case REAL -> "write a number such as 2, -0.25 or 1/3";
    };
  }

  /** Gives the variables that were not named some value, and returns them. */
  private Set<Variable> fillIn() {
    List<Expr> atEnd = program.goal() instanceof Goal.Bound goal ? List.of(goal.post()) : List.of();
    Liveness liveness = Liveness.ofReads(flow, atEnd);
    Set<Variable> leftOut = new HashSet<>();
    for (Declaration declaration : program.declarations()) {
      Variable variable = declaration.variable();
      if (!named.contains(variable)) {
        Rational example = someValue(declaration);
        values.put(variable, example);
        leftOut.add(variable);
        if (liveness.isLive(flow.entry(), flow.slot(variable))) {
          fault(
              declaration.span(),
              "--at gives no value for "
                  + quote(variable.name())
                  + ", which may be read before it is written",
              "add one, as in --at "
                  + variable.name()
                  + "="
                  + InitialState.show(variable, example));
        }
      }
    }
    return leftOut;
  }

  private static Rational someValue(Declaration declaration) {
    Declaration.End low = declaration.low();
    Declaration.End high = declaration.high();
    List<Rational> candidates = new ArrayList<>(List.of(Rational.ZERO));
    if (low != null) {
      candidates.addAll(List.of(low.value().ceil(), low.value().floor().add(Rational.ONE)));
    }
    if (high != null) {
      candidates.addAll(List.of(high.value().floor(), high.value().ceil().subtract(Rational.ONE)));
    }
    if (low != null && high != null && declaration.variable().sort() == Sort.REAL) {
      candidates.add(low.value().add(high.value()).divide(Rational.of(2)));
    }
    return candidates.stream()
        .filter(value -> isInRange(declaration, value))
        .filter(value -> declaration.variable().sort() != Sort.NAT || value.signum() >= 0)
        .findFirst()
        .orElse(Rational.ZERO);
  }

  private static boolean isInRange(Declaration declaration, Rational value) {
    Declaration.End low = declaration.low();
    Declaration.End high = declaration.high();
    return (low == null || value.compareTo(low.value()) >= (low.isOpen() ? 1 : 0))
        && (high == null || high.value().compareTo(value) >= (high.isOpen() ? 1 : 0));
  }

  private static String range(Declaration declaration) {
    Declaration.End low = declaration.low();
    Declaration.End high = declaration.high();
    return (low == null ? "(-inf" : (low.isOpen() ? "(" : "[") + low.value())
        + ", "
        + (high == null ? "inf)" : high.value() + (high.isOpen() ? ")" : "]"));
  }

  /** The parts that read a variable which was left out are passed over. */
  private void check(Expr requirement, InitialState initial) {
    if (!initial.knows(requirement)) {
      if (requirement instanceof Expr.Apply apply && apply.operator() == Operator.AND) {
        apply.operands().forEach(part -> check(part, initial));
      }
    } else if (initial.evaluate(requirement).filter(truth -> !truth.isZero()).isEmpty()) {
      String message = "--at breaks the requirement " + Printer.quote(requirement);
      faults.add(
          Finding.of(Code.INITIAL_STATE, requirement.span(), message)
              .withDetail(null, initial.shown()));
    }
  }

  private void fault(Span span, String message, String help) {
    faults.add(Finding.of(Code.INITIAL_STATE, span, message).withHelp(help));
  }

  private static String quote(String text) {
    String shown = text.strip();
    boolean isLong = shown.length() > LONGEST_QUOTE;
    return "`" + (isLong ? shown.substring(0, LONGEST_QUOTE) + " ..." : shown) + "`";
  }
}
