package org.pgcl.dsl.mdp;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;

/** The variables whose values still matter at each place. Annotations do not count as reading. */
public final class Liveness {
  private final ControlFlow flow;
  private final boolean dropsIdle;
  private final BitSet[] live;

  private Liveness(ControlFlow flow, List<Expr> atEnd, boolean dropsIdle) {
    this.flow = flow;
    this.dropsIdle = dropsIdle;
    this.live = new BitSet[flow.size()];
    Reads reads = new Reads(flow);
    BitSet[] read = new BitSet[flow.size()];
    live[ControlFlow.END] = reads.of(atEnd);
    for (int place = 1; place < flow.size(); place++) {
      live[place] = new BitSet();
      read[place] = reads.of(expressions(flow.place(place).statement()));
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int place = 1; place < flow.size(); place++) {
        changed |= update(place, read[place]);
      }
    }
  }

  /** A variable is live where some path reads it before writing it. */
  public static Liveness ofReads(ControlFlow flow, List<Expr> atEnd) {
    return new Liveness(flow, atEnd, false);
  }

  /** Like {@link #ofReads}, but what only {@linkplain #isIdle idle} statements read is dead. */
  public static Liveness ofInfluence(ControlFlow flow, List<Expr> atEnd) {
    return new Liveness(flow, atEnd, true);
  }

  public boolean isLive(int place, int slot) {
    return live[place].get(slot);
  }

  /** Whether this is an assignment to a dead variable that cannot fail, and so may be skipped. */
  public boolean isIdle(int number) {
    ControlFlow.Place place = flow.place(number);
    return dropsIdle
        && place.statement() instanceof Statement.Assignment assignment
        && !isLive(place.successors().get(0), flow.slot(assignment.target()))
        && cannotFail(assignment);
  }

  private boolean update(int number, BitSet read) {
    ControlFlow.Place place = flow.place(number);
    BitSet before = new BitSet();
    place.successors().forEach(next -> before.or(live[next]));
    if (place.statement() instanceof Statement.Assignment assignment) {
      before.clear(flow.slot(assignment.target()));
    }
    if (!isIdle(number)) {
      before.or(read);
    }
    boolean changed = !before.equals(live[number]);
    live[number] = before;
    return changed;
  }

  private static boolean cannotFail(Statement.Assignment assignment) {
    Rational total = Rational.ZERO;
    for (Statement.Outcome outcome : assignment.outcomes()) {
      Rational chance = Evaluator.constant(outcome.probability()).orElse(null);
      boolean fits = assignment.target().sort() != Sort.NAT || outcome.value().sort() == Sort.NAT;
      if (chance == null || chance.signum() < 0 || !fits || !isTotal(outcome.value())) {
        return false;
      }
      total = total.add(chance);
    }
    return total.equals(Rational.ONE);
  }

  private static boolean isTotal(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return switch (apply.operator()) {
        case DIVIDE, MODULO ->
            isTotal(apply.operand(0))
                && Evaluator.constant(apply.operand(1)).filter(d -> !d.isZero()).isPresent();
        case POWER -> false;
        default -> apply.operands().stream().allMatch(Liveness::isTotal);
      };
    }
    return expr instanceof Expr.Read
        || expr instanceof Expr.Truth
        || Evaluator.constant(expr).isPresent();
  }

  private static List<Expr> expressions(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      return assignment.outcomes().stream()
          .flatMap(outcome -> Stream.of(outcome.value(), outcome.probability()))
          .toList();
    } else if (statement instanceof Statement.Choice choice) {
      return choice.branches().stream().map(Statement.Branch::guard).toList();
    } else if (statement instanceof Statement.Tick tick) {
      return List.of(tick.amount());
    } else if (statement instanceof Statement.Flip flip) {
      return List.of(flip.probability());
    } else if (statement instanceof Statement.Conditional conditional) {
      return List.of(conditional.guard());
    }
    return List.of(((Statement.Loop) statement).guard());
  }
}
