package org.pgcl.dsl.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Builtin;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.FormalParameter;
import org.pgcl.dsl.pgcl.Indicator;
import org.pgcl.dsl.pgcl.InfinityLiteral;
import org.pgcl.dsl.pgcl.Infix;
import org.pgcl.dsl.pgcl.Minus;
import org.pgcl.dsl.pgcl.Not;
import org.pgcl.dsl.pgcl.NumberLiteral;
import org.pgcl.dsl.pgcl.Parentheses;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.pgcl.TruthLiteral;
import org.pgcl.dsl.pgcl.VariableList;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.scoping.Builtins;
import org.pgcl.dsl.syntax.Spans;

/**
 * Works out the types of the expressions of one model. An expression with a fault has no type, and
 * nothing that contains it is blamed again.
 */
public final class ExpressionTyper {
  /** An operand, which in a flat sum or product may be a run of several expressions. */
  private record Operand(Optional<Type> type, Expression first, Expression last) {}

  private final Consumer<Finding> report;
  private final Map<Abbreviation, Optional<Type>> definitions = new HashMap<>();
  private final Set<Abbreviation> inProgress = new LinkedHashSet<>();
  private final Set<EObject> blamedSums = new HashSet<>();

  public ExpressionTyper(Consumer<Finding> report) {
    this.report = report;
  }

  public static Sort sortOf(DeclaredVariable variable) {
    return Type.sortOf(((VariableList) variable.eContainer()).getType());
  }

  public static Sort sortOf(NumberLiteral literal) {
    return literal.getDigits().contains(".") ? Sort.REAL : Sort.NAT;
  }

  /** The type, if the expression is well typed and meets the demand of its place. */
  Optional<Type> expect(Expression expression, Demand demand, String role) {
    return meet(operand(expression), demand, role);
  }

  /** The type of a definition's body. Its faults are reported once, however often it is used. */
  Optional<Type> typeOfBody(Abbreviation definition) {
    Optional<Type> type = definitions.get(definition);
    if (type == null) {
      inProgress.add(definition);
      type = typeOf(definition.getBody());
      inProgress.remove(definition);
      definitions.put(definition, type);
    }
    return type;
  }

  /** The type, unless the expression has a fault. */
  public Optional<Type> typeOf(Expression expression) {
    if (expression instanceof NumberLiteral literal) {
      return Optional.of(new Type(sortOf(literal), false, true));
    } else if (expression instanceof TruthLiteral) {
      return Optional.of(new Type(Sort.BOOL, false, true));
    } else if (expression instanceof InfinityLiteral) {
      return Optional.of(new Type(Sort.REAL, true, true));
    } else if (expression instanceof Parentheses parentheses) {
      return typeOf(parentheses.getInner());
    } else if (expression instanceof Indicator indicator) {
      return apply(Operator.INDICATOR, List.of(operand(indicator.getCondition())));
    } else if (expression instanceof Not not) {
      return apply(Operator.NOT, List.of(operand(not.getOperand())));
    } else if (expression instanceof Minus minus) {
      return apply(Operator.NEGATE, List.of(operand(minus.getOperand())));
    } else if (expression instanceof Infix infix) {
      return Operators.compares(Operators.of(infix, 0)) ? chain(infix) : fold(infix);
    } else if (expression instanceof Reference reference) {
      return reference(reference);
    }
    // One complaint is enough for all the summands of a sum.
    return !blamedSums.add(expression.eContainer())
        ? Optional.empty()
        : fault(
            expression,
            "`value : probability` can only be a summand of a whole right-hand side",
            "give each summand a probability, and put sums in parentheses:"
                + " `x := (x + 1) : p + 0 : (1 - p)`");
  }

  private Operand operand(Expression expression) {
    return new Operand(typeOf(expression), expression, expression);
  }

  private List<Operand> operands(List<Expression> expressions) {
    List<Operand> operands = new ArrayList<>();
    for (Expression expression : expressions) {
      operands.add(operand(expression));
    }
    return operands;
  }

  private Optional<Type> fold(Infix infix) {
    List<Operand> operands = operands(infix.getOperands());
    Operand left = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      Operand right = operands.get(i);
      Optional<Type> type = apply(Operators.of(infix, i - 1), List.of(left, right));
      left = new Operand(type, left.first(), right.last());
    }
    return left.type();
  }

  private Optional<Type> chain(Infix infix) {
    List<Operand> operands = operands(infix.getOperands());
    boolean isConstant = true;
    for (int i = 1; i < operands.size(); i++) {
      Optional<Type> link = apply(Operators.of(infix, i - 1), operands.subList(i - 1, i + 1));
      if (link.isEmpty()) {
        return link;
      }
      isConstant &= link.get().isConstant();
    }
    return Optional.of(new Type(Sort.BOOL, false, isConstant));
  }

  private Optional<Type> apply(Operator operator, List<Operand> operands) {
    // Of two operands that may both be bools or both be numbers, the first decides.
    int decider =
        switch (operator) {
          case EQUAL, UNEQUAL -> 0;
          case ITE -> 1;
          default -> operands.size();
        };
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Demand demand = Operators.demand(operator, i);
      if (i >= decider) {
        Optional<Type> first = operands.get(decider).type();
        if (first.isEmpty()) {
          return first;
        }
        demand = first.get().sort() == Sort.BOOL ? Demand.BOOL : demand;
      }
      meet(operands.get(i), demand, Operators.role(operator, i)).ifPresent(types::add);
    }
    if (types.size() < operands.size()) {
      return Optional.empty();
    }
    Sort sort = operator.resultSort(types.stream().map(Type::sort).toList());
    boolean mayBeInfinite = sort == Sort.REAL && types.stream().anyMatch(Type::mayBeInfinite);
    return Optional.of(new Type(sort, mayBeInfinite, types.stream().allMatch(Type::isConstant)));
  }

  private Optional<Type> meet(Operand operand, Demand demand, String role) {
    Optional<Finding> refusal =
        operand
            .type()
            .flatMap(
                type -> demand.refuse(type, role, () -> Spans.of(operand.first(), operand.last())));
    refusal.ifPresent(report);
    return refusal.isPresent() ? Optional.empty() : operand.type();
  }

  private Optional<Type> reference(Reference use) {
    Symbol symbol = use.getSymbol();
    List<Operand> arguments = operands(use.getArguments());
    if (symbol.eIsProxy()) {
      return Optional.empty();
    } else if (symbol instanceof Builtin builtin) {
      return builtin(use, Builtins.operator(builtin), arguments);
    } else if (symbol instanceof Abbreviation definition) {
      return call(use, definition, arguments);
    } else if (!arguments.isEmpty()) {
      String message = "`" + symbol.getName() + "` is a variable, not a function";
      return fault(use, message, "write `*` for a product");
    } else if (symbol instanceof FormalParameter formal) {
      // Each call counts its own arguments.
      return Optional.of(new Type(Type.sortOf(formal.getType()), false, true));
    }
    return Optional.of(new Type(sortOf((DeclaredVariable) symbol), false, false));
  }

  private Optional<Type> builtin(Reference use, Operator operator, List<Operand> arguments) {
    boolean takesMore = operator == Operator.MIN || operator == Operator.MAX;
    int needed = takesMore ? 2 : operator == Operator.ITE ? 3 : 1;
    if (arguments.size() == needed || (takesMore && arguments.size() > needed)) {
      return apply(operator, arguments);
    }
    return wrongCount(use, (takesMore ? "at least " : "") + count(needed));
  }

  private Optional<Type> call(Reference use, Abbreviation definition, List<Operand> arguments) {
    List<FormalParameter> formals = definition.getFormals();
    if (arguments.size() != formals.size()) {
      return wrongCount(use, count(formals.size()));
    }
    if (inProgress.contains(definition)) {
      return cycle(use, definition);
    }
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < formals.size(); i++) {
      FormalParameter formal = formals.get(i);
      String role = "the argument `" + formal.getName() + "` of `" + definition.getName() + "`";
      meet(arguments.get(i), Demand.toStore(Type.sortOf(formal.getType())), role)
          .ifPresent(types::add);
    }
    boolean isConstant = types.stream().allMatch(Type::isConstant);
    return typeOfBody(definition)
        .filter(body -> types.size() == formals.size())
        .map(body -> new Type(body.sort(), body.mayBeInfinite(), body.isConstant() && isConstant));
  }

  private Optional<Type> cycle(Reference use, Abbreviation definition) {
    String name = definition.getName();
    String path =
        inProgress.stream()
            .dropWhile(outer -> !outer.equals(definition))
            .map(Abbreviation::getName)
            .collect(Collectors.joining(" -> "));
    return fault(
        use,
        "`" + name + "` is defined in terms of itself: " + path + " -> " + name,
        "a definition is only an abbreviation; write a loop for what repeats");
  }

  private Optional<Type> wrongCount(Reference use, String needed) {
    String name = use.getSymbol().getName();
    String message = "`" + name + "` takes " + needed + ", but has " + use.getArguments().size();
    report.accept(Finding.of(Code.TYPE, Spans.of(use), message));
    return Optional.empty();
  }

  private static String count(int arguments) {
    return arguments == 1 ? "1 argument" : (arguments == 0 ? "no" : arguments) + " arguments";
  }

  private Optional<Type> fault(EObject place, String message, String help) {
    report.accept(Finding.of(Code.TYPE, Spans.of(place), message).withHelp(help));
    return Optional.empty();
  }
}
