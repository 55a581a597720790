package org.pgcl.dsl.export.heyvl;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.export.Inexpressible;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** A program with its goal and invariants as a HeyVL procedure, for Caesar to prove again. */
public final class HeyVl {
  static final String FORMAT = "HeyVL";

  private static final String WRITE_THEM_IN = "--strategy writes in what pgcl finds";

  private static final String RESERVED =
      """
      assert assume ast axiom ber binom Bool coassert coassume cocompare cohavoc compare conegate
      coproc covalidate domain else ert EUReal exists false flip forall func havoc hyper if inf Int
      invariant ite k_induction label len let main negate omega_invariant ost past post pre proc Real
      Realplus reward select slice_error slice_verify store success_msg error_msg sup tick true UInt
      Uint unif unroll UReal validate var weigh while wlp wp Arithmetic
      """;

  private final Subject subject;
  private final Goal.Bound goal;
  private final boolean isProved;
  private final Set<Variable> unranged;
  private final boolean isUpper;
  private final Set<Helper> helpers = EnumSet.noneOf(Helper.class);
  private final Names names;
  private final Map<Variable, String> variables;
  private final HeyVlExpressions expressions;

  private HeyVl(Subject subject, Goal.Bound goal, Program input, Analysis analysis) {
    this.subject = subject;
    this.goal = goal;
    this.isProved = analysis.verdict() == Verdict.VERIFIED;
    this.unranged = mayLeaveRange(input, analysis);
    this.isUpper = goal.side() == Goal.Side.UPPER;
    this.names =
        Names.ascii(
            RESERVED
                + Stream.of(Helper.values())
                    .map(helper -> helper.id() + " " + helper.id() + "_def")
                    .collect(Collectors.joining(" ")));
    this.variables = names.of(subject.program().variables());
    this.expressions = new HeyVlExpressions(variables, helpers);
  }

  /** The subject is the input or its strategy. The analysis is of the input, verified or not. */
  public static String write(Subject subject, Program input, Analysis analysis) {
    Goal goal = subject.program().goal();
    if (goal instanceof Goal.Bound bound) {
      return new HeyVl(subject, bound, input, analysis).file();
    }
    throw Inexpressible.of(
        FORMAT,
        goal == null ? Span.NONE : goal.span(),
        goal == null ? "a file with no goal" : "`terminates` as the bound of a procedure",
        "give a bound on `expected`, `probability` or `cost`");
  }

  private String file() {
    String heading = heading();
    String procedure = procedure();
    String domain =
        helpers.stream()
            .map(helper -> helper.declaration().indent(4))
            .collect(Collectors.joining("", "domain Arithmetic {\n", "}\n\n"));
    return heading + "\n" + (helpers.isEmpty() ? "" : domain) + procedure;
  }

  private String heading() {
    String heading =
        "// Exported by pgcl from %s\n// Goal: %s\n"
            .formatted(Subject.oneLine(subject.file()), subject.excerpt(goal.span()));
    List<Statement.Loop> loops = Statements.all(Statement.Loop.class, subject.program().body());
    if (isUpper || loops.isEmpty()) {
      return heading;
    }
    if (!isProved) {
      throw Inexpressible.of(
          FORMAT,
          loops.get(0).head(),
          "the side conditions of a lower bound for this loop, and pgcl has not proved the goal",
          "without them Caesar could accept a false bound; see what `pgcl check` says");
    }
    return heading
        + "// This file claims that the invariants are subinvariants and meet the bound. The side\n"
        + "// conditions of a lower bound, such as termination, are not in it; pgcl has proved them.\n";
  }

  private String procedure() {
    Expr threshold = goal.threshold();
    if (threshold == null) {
      throw Inexpressible.of(FORMAT, goal.span(), "a goal with no bound", WRITE_THEM_IN);
    }
    Program program = subject.program();
    Set<Variable> assigned = Statements.assigned(program.body());
    Map<Variable, String> initial = new HashMap<>(variables);
    List<String> inputs = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    StringBuilder copies = new StringBuilder();
    List<Expr> assumed = new ArrayList<>();
    for (Declaration declaration : program.declarations()) {
      Variable variable = declaration.variable();
      String name = variables.get(variable);
      if (assigned.contains(variable)) {
        initial.put(variable, names.fresh("init_" + name));
        outputs.add(name + ": " + Type.of(variable.sort()));
        copies.append("    " + name + " = " + initial.get(variable) + ";\n");
      }
      inputs.add(initial.get(variable) + ": " + Type.of(variable.sort()));
      assumed.addAll(range(declaration));
    }
    assumed.addAll(program.requirements());
    return (isUpper ? "coproc" : "proc")
        + (" main(" + String.join(", ", inputs) + ") -> (" + String.join(", ", outputs) + ")\n")
        + ("    pre " + where(assumed, threshold, new HeyVlExpressions(initial, helpers)) + "\n")
        + ("    post " + expressions.expectation(goal.post()) + "\n{\n" + copies)
        + new HeyVlStatements(goal, variables, names, expressions, this::annotation)
            .of(program.body())
        + "}\n";
  }

  private String annotation(Statement.Loop loop) {
    Expr invariant = loop.annotations().invariant();
    if (invariant == null) {
      throw Inexpressible.of(FORMAT, loop.head(), "a loop with no invariant", WRITE_THEM_IN);
    }
    // Caesar forgets all about the variables that a loop assigns.
    Set<Variable> assigned = Statements.assigned(loop);
    List<Expr> facts = new ArrayList<>();
    for (Declaration declaration : subject.program().declarations()) {
      if (assigned.contains(declaration.variable()) && !unranged.contains(declaration.variable())) {
        facts.addAll(range(declaration));
      }
    }
    facts.addAll(loop.annotations().maintains());
    Statement.Induction induction = loop.annotations().induction();
    return (induction == null ? "@invariant(" : "@k_induction(" + induction.depth() + ", ")
        + where(facts, invariant, expressions)
        + ")";
  }

  private static Set<Variable> mayLeaveRange(Program input, Analysis analysis) {
    Set<Span> warned =
        analysis.findings().stream()
            .filter(finding -> finding.code() == Code.LEAVES_RANGE)
            .map(Finding::span)
            .collect(Collectors.toSet());
    return Statements.all(Statement.Assignment.class, input.body()).stream()
        .filter(assignment -> warned.contains(assignment.span()))
        .map(Statement.Assignment::target)
        .collect(Collectors.toSet());
  }

  /** The bound where the facts hold, and elsewhere the bound that says nothing. */
  private String where(List<Expr> facts, Expr bound, HeyVlExpressions printer) {
    String value = printer.expectation(bound);
    return facts.stream()
        .reduce((all, next) -> Expr.apply(Operator.AND, all, next))
        .map(
            all ->
                "ite(%s, %s, %s)"
                    .formatted(printer.condition(all), value, isUpper ? "\\infty" : "0"))
        .orElse(value);
  }

  private static List<Expr> range(Declaration declaration) {
    Expr variable = new Expr.Read(declaration.variable(), declaration.span());
    List<Expr> facts = new ArrayList<>();
    Declaration.End low = declaration.low();
    if (low != null) {
      facts.add(Expr.apply(below(low), Expr.number(low.value(), Span.NONE), variable));
    }
    Declaration.End high = declaration.high();
    if (high != null) {
      facts.add(Expr.apply(below(high), variable, Expr.number(high.value(), Span.NONE)));
    }
    return facts;
  }

  private static Operator below(Declaration.End end) {
    return end.isOpen() ? Operator.LESS : Operator.AT_MOST;
  }
}
