package org.pgcl.dsl.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pgcl.dsl.logic.Arithmetic;
import org.pgcl.dsl.logic.Atom;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Interval;
import org.pgcl.dsl.logic.Monomial;
import org.pgcl.dsl.logic.Node;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;

/**
 * A formula in SMT-LIB. Powers become free constants, so the script may have models where the
 * formula has none, never the other way round. No operation is left to the solver's own choice of
 * values for division by zero.
 */
final class SmtScript {
  private final StringBuilder declarations = new StringBuilder();

  /**
   * Shared parts are bound with {@code let}: Z3 would copy a {@code define-fun} into its models.
   */
  private final List<String> bindings = new ArrayList<>();

  private final List<String> assertions = new ArrayList<>();
  private final Map<Node, String> names = new HashMap<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final boolean overReals;
  private boolean linear = true;

  /**
   * @param overReals whether to forget that anything is an integer, which adds yet more models
   */
  SmtScript(Formula formula, boolean overReals) {
    this.overReals = overReals;
    require(formula(formula));
  }

  String text() {
    String body = String.join("", bindings) + join("and", assertions) + ")".repeat(bindings.size());
    return declarations + "(assert\n" + body + ")\n";
  }

  /** The formula's variables, by their names in the script. */
  Map<String, Variable> variables() {
    return variables;
  }

  boolean isLinear() {
    return linear;
  }

  private void require(String assertion) {
    assertions.add(assertion);
  }

  private String formula(Formula formula) {
    String name = names.get(formula);
    if (name != null) {
      return name;
    }
    return switch (formula.kind()) {
      case TRUE -> "true";
      case VARIABLE -> variable(formula, formula.variable(), "Bool");
      case NOT -> call("not", formula(formula.not()));
      case ZERO -> define(formula, sign("=", formula.term()));
      case NON_NEGATIVE -> define(formula, sign(">=", formula.term()));
      case AND ->
          define(formula, join("and", formula.conjuncts().stream().map(this::formula).toList()));
    };
  }

  private String sign(String relation, Term term) {
    boolean integer = isInteger(term);
    return call(relation, term(term, integer), number(Rational.ZERO, integer));
  }

  private boolean isInteger(Term term) {
    return !overReals && term.isIntegral();
  }

  private boolean isInteger(Atom atom) {
    return !overReals && atom.isIntegral();
  }

  private String term(Term term, boolean integer) {
    if (term.isConstant()) {
      return number(term.constantPart(), integer);
    }
    List<String> summands = new ArrayList<>();
    term.summands().forEach((monomial, factor) -> summands.add(product(factor, monomial, integer)));
    return join("+", summands);
  }

  private String product(Rational coefficient, Monomial monomial, boolean integer) {
    linear &= monomial.degree() <= 1;
    List<String> factors = new ArrayList<>();
    if (monomial.degree() == 0 || !coefficient.equals(Rational.ONE)) {
      factors.add(number(coefficient, integer));
    }
    for (Atom factor : monomial.factors()) {
      String name = atom(factor);
      factors.add(isInteger(factor) && !integer ? call("to_real", name) : name);
    }
    return join("*", factors);
  }

  private String atom(Atom atom) {
    String name = names.get(atom);
    if (name != null) {
      return name;
    }
    boolean integer = isInteger(atom);
    String sort = integer ? "Int" : "Real";
    return switch (atom.kind()) {
      case VARIABLE -> variable(atom, atom.variable(), sort);
      case POWER -> power(atom, sort, integer);
      case ITE ->
          define(
              atom,
              call(
                  "ite",
                  formula(atom.condition()),
                  term(atom.argument(0), integer),
                  term(atom.argument(1), integer)));
      case MIN, MAX -> extremum(atom, sort, integer);
      case FLOOR -> floor(atom);
      case MODULO -> modulo(atom);
      case RECIPROCAL -> {
        linear = false;
        String divisor = term(atom.argument(0), false);
        String result = declare(atom, sort);
        String inverse = call("=", call("*", result, divisor), "1.0");
        require(call("ite", call("=", divisor, "0.0"), call("=", result, "0.0"), inverse));
        yield result;
      }
    };
  }

  private String power(Atom atom, String sort, boolean integer) {
    String result = declare(atom, sort);
    // The normal form folds these bounds to true, so no fact about powers can state them.
    Interval bounds = Term.of(atom).interval();
    if (bounds.low() != null) {
      require(call(">=", result, number(bounds.low(), integer)));
    }
    if (bounds.high() != null) {
      require(call("<=", result, number(bounds.high(), integer)));
    }
    return result;
  }

  private String extremum(Atom atom, String sort, boolean integer) {
    String relation = atom.kind() == Atom.Kind.MAX ? ">=" : "<=";
    List<String> arguments = atom.arguments().stream().map(t -> term(t, integer)).toList();
    if (arguments.size() == 2) {
      String first = arguments.get(0);
      String second = arguments.get(1);
      return define(atom, call("ite", call(relation, first, second), first, second));
    }
    String result = declare(atom, sort);
    arguments.forEach(argument -> require(call(relation, result, argument)));
    require(join("or", arguments.stream().map(argument -> call("=", result, argument)).toList()));
    return result;
  }

  private String floor(Atom atom) {
    Term argument = atom.argument(0);
    Rational denominator = Rational.of(argument.content().denominator());
    Term numerator = argument.scale(denominator);
    if (isInteger(numerator)) {
      return define(atom, call("div", term(numerator, true), number(denominator, true)));
    }
    String exact = term(argument, false);
    String result = declare(atom, overReals ? "Real" : "Int");
    String real = overReals ? result : call("to_real", result);
    require(call("and", call("<=", real, exact), call("<", exact, call("+", real, "1.0"))));
    return result;
  }

  private String modulo(Atom atom) {
    Term divisor = atom.argument(1);
    if (overReals) {
      String result = declare(atom, "Real");
      require(call(">=", result, "0.0"));
      if (divisor.isConstant()) {
        require(call("<=", result, term(divisor.subtract(Term.ONE), false)));
      }
      return result;
    }
    linear &= divisor.isConstant();
    String modulus = term(divisor, true);
    Rational shift = atom.argument(0).constantPart();
    if (divisor.isConstant() && !shift.isZero()) {
      // With one remainder for x, x + 1 and x + 2, no solver has to discover that they are related.
      Term sum = Arithmetic.modulo(atom.argument(0).withoutConstant(), divisor).add(Term.of(shift));
      String shifted = term(sum, true);
      return define(
          atom, call("ite", call("<", shifted, modulus), shifted, call("-", shifted, modulus)));
    }
    String remainder = call("mod", term(atom.argument(0), true), modulus);
    return define(
        atom,
        divisor.isConstant() ? remainder : call("ite", call("=", modulus, "0"), "0", remainder));
  }

  private String variable(Node node, Variable variable, String sort) {
    String name = declare(node, sort);
    variables.put(name, variable);
    if (variable.sort() == Sort.NAT) {
      require(call(">=", name, number(Rational.ZERO, !overReals)));
    }
    return name;
  }

  private String declare(Node node, String sort) {
    String name = name(node);
    declarations.append(call("declare-const", name, sort)).append('\n');
    return name;
  }

  private String define(Node node, String body) {
    String name = name(node);
    bindings.add("(let ((" + name + " " + body + "))\n");
    return name;
  }

  private String name(Node node) {
    String name = "n" + names.size();
    names.put(node, name);
    return name;
  }

  private static String number(Rational value, boolean integer) {
    String point = integer ? "" : ".0";
    String size = value.numerator().abs() + point;
    String fraction = value.isInteger() ? size : call("/", size, value.denominator() + point);
    return value.signum() < 0 ? call("-", fraction) : fraction;
  }

  private static String join(String operator, List<String> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : operands.stream().collect(Collectors.joining(" ", "(" + operator + " ", ")"));
  }

  private static String call(String operator, String... operands) {
    return "(" + operator + " " + String.join(" ", operands) + ")";
  }
}
