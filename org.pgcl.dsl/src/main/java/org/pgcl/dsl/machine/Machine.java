package org.pgcl.dsl.machine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.machine.Instruction.Kind;
import org.pgcl.dsl.machine.Instruction.Operand;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Liveness;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * A program compiled for one initial state and one thread. A state is an array of {@linkplain
 * Numbers words}. All is exact, and an ill-defined step throws {@link Rejected}.
 */
public final class Machine {
  private final ControlFlow flow;
  private final Liveness liveness;
  private final Numbers numbers = new Numbers();
  private final long[] initial;
  private final Set<Variable> assigned;
  private final Instruction[] instructions;

  /** The initial state may come from another program with the same declarations. */
  public Machine(Program program, InitialState start) {
    Expr post = Payoff.of(program).post();
    this.flow = new ControlFlow(program);
    this.liveness = Liveness.ofInfluence(flow, List.of(post));
    this.assigned = Statements.assigned(program.body());
    this.initial = new long[flow.variables().size()];
    Map<Variable, Long> fixed = new HashMap<>();
    for (Variable variable : flow.variables()) {
      long word = numbers.encode(ExtendedRational.of(start.value(variable)));
      initial[flow.slot(variable)] = word;
      if (!assigned.contains(variable)) {
        fixed.put(variable, word);
      }
    }
    numbers.pin();
    Compiler compiler = new Compiler(flow, fixed);
    this.instructions = new Instruction[flow.size()];
    for (int place = 0; place < instructions.length; place++) {
      instructions[place] = compile(flow, place, post, compiler);
    }
  }

  private static Instruction compile(ControlFlow flow, int place, Expr post, Compiler compiler) {
    Statement statement = flow.place(place).statement();
    Kind kind;
    int slot = -1;
    List<Expr> operands = List.of();
    List<Expr> probabilities = List.of();
    if (place == ControlFlow.END) {
      kind = Kind.END;
      operands = List.of(post);
    } else if (statement instanceof Statement.Assignment assignment) {
      slot = flow.slot(assignment.target());
      operands = assignment.outcomes().stream().map(Statement.Outcome::value).toList();
      probabilities = assignment.outcomes().stream().map(Statement.Outcome::probability).toList();
      boolean isSure =
          Evaluator.constant(probabilities.get(0)).filter(Rational.ONE::equals).isPresent();
      kind = operands.size() == 1 && isSure ? Kind.ASSIGNMENT : Kind.DRAW;
    } else if (statement instanceof Statement.Choice choice) {
      kind = Kind.CHOICE;
      operands = choice.branches().stream().map(Statement.Branch::guard).toList();
    } else if (statement instanceof Statement.Flip flip) {
      kind = Kind.FLIP;
      probabilities = List.of(flip.probability());
    } else if (statement instanceof Statement.Tick tick) {
      kind = Kind.TICK;
      operands = List.of(tick.amount());
    } else if (statement instanceof Statement.Conditional conditional) {
      kind = Kind.CONDITIONAL;
      operands = List.of(conditional.guard());
    } else {
      kind = Kind.LOOP;
      operands = List.of(((Statement.Loop) statement).guard());
    }
    return new Instruction(
        kind,
        place,
        statement,
        flow.place(place).successors(),
        slot,
        compile(operands, compiler),
        compile(probabilities, compiler));
  }

  private static Operand[] compile(List<Expr> exprs, Compiler compiler) {
    return exprs.stream().map(e -> new Operand(e, compiler.compile(e))).toArray(Operand[]::new);
  }

  public ControlFlow flow() {
    return flow;
  }

  public Liveness liveness() {
    return liveness;
  }

  public Numbers numbers() {
    return numbers;
  }

  /** A new copy of the initial state. */
  public long[] initial() {
    return initial.clone();
  }

  /** Whether no statement writes this variable. */
  public boolean isFixed(int slot) {
    return !assigned.contains(flow.variables().get(slot));
  }

  public Instruction at(int place) {
    return instructions[place];
  }

  /** The arm that a loop or a conditional takes. */
  public int test(Instruction at, long[] state) {
    return evaluate(at, at.operands[0], state) != 0 ? 0 : 1;
  }

  /** Puts the numbers of a choice's enabled branches into the array, and returns how many. */
  public int enabled(Instruction at, long[] state, int[] branches) {
    int count = 0;
    for (int branch = 0; branch < at.operands.length; branch++) {
      if (evaluate(at, at.operands[branch], state) != 0) {
        branches[count++] = branch;
      }
    }
    if (count == 0) {
      String message = "no branch of this choice is enabled";
      throw reject(Finding.of(Code.GUARDS_INCOMPLETE, at.statement().span(), message), at, state);
    }
    return count;
  }

  /** The value that an arm of an assignment or a draw gives. */
  public long outcome(Instruction at, int arm, long[] state) {
    long word = finite(at, at.operands[arm], state);
    if (word < 0 && flow.variables().get(at.slot()).sort() == Sort.NAT) {
      requireNotNegative(word, at, at.operands[arm], state);
    }
    return word;
  }

  /** What a tick costs. */
  public long amount(Instruction at, long[] state) {
    return requireNotNegative(finite(at, at.operands[0], state), at, at.operands[0], state);
  }

  /** What a final state is worth. */
  public long reward(long[] state) {
    Instruction at = instructions[ControlFlow.END];
    return requireNotNegative(evaluate(at, at.operands[0], state), at, at.operands[0], state);
  }

  /** The probabilities of a flip's or a draw's arms, valid until the next call for that place. */
  public long[] chances(Instruction at, long[] state) {
    if (at.hasFixedChances) {
      return at.chances;
    }
    long total = 0;
    boolean isFixed = true;
    for (int arm = 0; arm < at.probabilities.length; arm++) {
      Operand probability = at.probabilities[arm];
      long chance = finite(at, probability, state);
      if (numbers.isNegative(chance) || numbers.isNegative(numbers.complement(chance))) {
        throw wrongValue(Code.PROBABILITY_RANGE, chance, "a probability", at, probability, state);
      }
      at.chances[arm] = chance;
      total = numbers.add(total, chance);
      isFixed &= probability.code() instanceof Compiler.Constant same && same.word() == chance;
    }
    if (at.kind() == Kind.FLIP) {
      at.chances[1] = numbers.complement(total);
    } else if (total != 1) {
      String message = "these probabilities sum to " + numbers.decode(total) + ", not to 1";
      throw reject(Finding.of(Code.PROBABILITY_RANGE, at.statement().span(), message), at, state);
    }
    at.hasFixedChances = isFixed && Arrays.stream(at.chances).allMatch(Words::isPlain);
    return at.chances;
  }

  /** The value in a slot, as the user would write it. */
  public String show(int slot, long word) {
    return InitialState.show(flow.variables().get(slot), numbers.decode(word).finite());
  }

  private long evaluate(Instruction at, Operand operand, long[] state) {
    long word = operand.code().in(state);
    return word != Words.UNKNOWN ? word : evaluateExactly(at, operand.expr(), state);
  }

  private long evaluateExactly(Instruction at, Expr expr, long[] state) {
    Evaluator evaluator = new Evaluator(name -> numbers.decode(state[flow.slot(name)]).finite());
    try {
      return numbers.encode(evaluator.value(expr));
    } catch (Evaluator.Undefined undefined) {
      throw reject(new Faults(evaluator).explain(expr), at, state);
    }
  }

  private long finite(Instruction at, Operand operand, long[] state) {
    long word = evaluate(at, operand, state);
    if (numbers.isInfinite(word)) {
      throw wrongValue(Code.TYPE, word, "a finite number", at, operand, state);
    }
    return word;
  }

  private long requireNotNegative(long word, Instruction at, Operand operand, long[] state) {
    if (numbers.isNegative(word)) {
      throw wrongValue(Code.NEGATIVE_VALUE, word, "at least 0", at, operand, state);
    }
    return word;
  }

  private Rejected wrongValue(
      Code code, long word, String wanted, Instruction at, Operand operand, long[] state) {
    String message =
        Printer.quote(operand.expr()) + " is " + numbers.decode(word) + ", but must be " + wanted;
    return reject(Finding.of(code, operand.expr().span(), message), at, state);
  }

  private Rejected reject(Finding finding, Instruction at, long[] state) {
    Map<String, String> shown = new LinkedHashMap<>();
    for (int slot = 0; slot < state.length; slot++) {
      if (liveness.isLive(at.place(), slot)) {
        shown.put(flow.variables().get(slot).name(), show(slot, state[slot]));
      }
    }
    return new Rejected(
        finding.withDetail(null, shown).withHelp("a run from the given state can get here"));
  }
}
