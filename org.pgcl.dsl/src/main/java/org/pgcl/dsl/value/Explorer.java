package org.pgcl.dsl.value;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.machine.Instruction;
import org.pgcl.dsl.machine.Instruction.Kind;
import org.pgcl.dsl.machine.Machine;
import org.pgcl.dsl.machine.Monitor;
import org.pgcl.dsl.machine.Numbers;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.program.Statement;

/**
 * Builds the graph of a program, nearest nodes first. A node is a place with the variables that
 * matter there. It takes in the statements up to its first real choice, and each of its actions
 * goes on to the next such choice, loop head or end.
 */
final class Explorer {
  /** An action also ends before a draw that would give it more paths, so that they can merge. */
  private static final int MOST_PATHS = 32;

  private static final int EDGES_A_STATE = 8;
  private static final int BYTES_A_STATE = 48;
  private static final int ROOM_FOR_SMALL_LIMITS = 1 << 22;

  private final Machine machine;
  private final Numbers numbers;
  private final boolean countsCost;
  private final int[][] stored;
  private final boolean[] idle;
  private final int[] branches;
  private final WordTable states = new WordTable();
  private final WordTable constants = new WordTable();
  private final IntList firstAction = new IntList();
  private final IntList firstEdge = new IntList();
  private final IntList target = new IntList();
  private final IntList chance = new IntList();
  private final IntList cost = new IntList();
  private final IntList reward = new IntList();
  private final BitSet adversarial = new BitSet();

  private @Nullable String obstacle;

  /** The expected cost so far of the action being built. */
  private long spent;

  Explorer(Machine machine, boolean countsCost) {
    ControlFlow flow = machine.flow();
    this.machine = machine;
    this.numbers = machine.numbers();
    this.countsCost = countsCost;
    this.stored = new int[flow.size()][];
    this.idle = new boolean[flow.size()];
    int widest = 0;
    for (int place = 0; place < flow.size(); place++) {
      int here = place;
      stored[place] =
          IntStream.range(0, flow.variables().size())
              .filter(slot -> machine.liveness().isLive(here, slot) && !machine.isFixed(slot))
              .toArray();
      idle[place] = place != ControlFlow.END && machine.liveness().isIdle(place);
      widest = Math.max(widest, machine.at(place).arms());
    }
    this.branches = new int[widest];
  }

  /** Stops early at the limit on states, at the memory that goes with it, or at the deadline. */
  Graph explore(int mostStates, long deadline, Monitor monitor) {
    long[] state = machine.initial();
    constant(0);
    node(machine.flow().entry(), state);
    firstAction.add(0);
    firstEdge.add(0);
    long mostEdges = Math.max((long) mostStates * EDGES_A_STATE, ROOM_FOR_SMALL_LIMITS);
    long mostBytes = Math.max((long) mostStates * BYTES_A_STATE, ROOM_FOR_SMALL_LIMITS);
    boolean goesOn = true;
    for (int node = 0; node < states.size(); node++) {
      if (goesOn && node % 64 == 63) {
        monitor.report("exploring states", states.size(), 0);
        goesOn = System.nanoTime() - deadline < 0;
      }
      goesOn &=
          states.size() <= mostStates
              && target.size() <= Math.min(mostEdges, 1 << 30)
              && states.bytes() + numbers.bytes() <= Math.min(mostBytes, 1 << 30);
      reward.add(goesOn ? expand(node, state) : Graph.NO_REWARD);
      firstAction.add(cost.size());
    }
    return new Graph(
        firstAction.finish(),
        firstEdge.finish(),
        target.finish(),
        chance.finish(),
        cost.finish(),
        reward.finish(),
        adversarial,
        new Constants(constants, numbers));
  }

  /** The limit that kept some node from being explored, if one did. */
  @Nullable String obstacle() {
    return obstacle;
  }

  /**
   * Adds the node's actions, and returns its reward. With too long a number it stays unexplored.
   */
  private int expand(int node, long[] state) {
    states.open(node);
    int place = (int) states.read();
    for (int slot : stored[place]) {
      state[slot] = states.read();
    }
    int actions = cost.size();
    try {
      if (place == ControlFlow.END) {
        return constant(machine.reward(state));
      }
      addActions(node, place, state);
    } catch (LimitExceeded tooLong) {
      obstacle = tooLong.getMessage();
      cost.truncate(actions);
      firstEdge.truncate(actions + 1);
      target.truncate(firstEdge.get(actions));
      chance.truncate(target.size());
    }
    return Graph.NO_REWARD;
  }

  private void addActions(int node, int start, long[] state) {
    Instruction head = machine.at(start);
    spent = 0;
    int place =
        advance(head.kind() == Kind.LOOP ? head.next(machine.test(head, state)) : start, state, 1);
    Instruction at = machine.at(place);
    if (at.kind() != Kind.CHOICE) {
      addAction(place, state);
      return;
    }
    adversarial.set(node, ((Statement.Choice) at.statement()).owner() == Statement.Owner.ADVERSARY);
    long before = spent;
    int[] enabled = new int[at.arms()];
    int count = machine.enabled(at, state, enabled);
    for (int i = 0; i < count; i++) {
      spent = before;
      addAction(at.next(enabled[i]), state.clone());
    }
  }

  private void addAction(int place, long[] state) {
    follow(place, state, 1, 1);
    cost.add(spent == 0 ? Graph.FREE : constant(spent));
    firstEdge.add(target.size());
  }

  private void follow(int start, long[] state, long weight, long paths) {
    int place = advance(start, state, weight);
    Instruction at = machine.at(place);
    boolean isRandom = at.kind() == Kind.DRAW || at.kind() == Kind.FLIP;
    if (!isRandom || (paths > 1 && paths * at.arms() > MOST_PATHS)) {
      target.add(node(place, state));
      chance.add(constant(weight));
      return;
    }
    long[] chances = machine.chances(at, state);
    long[] copy = new long[state.length];
    for (int arm = 0; arm < chances.length; arm++) {
      if (chances[arm] != 0) {
        System.arraycopy(state, 0, copy, 0, state.length);
        if (at.kind() == Kind.DRAW) {
          copy[at.slot()] = machine.outcome(at, arm, state);
        }
        follow(at.next(arm), copy, numbers.multiply(weight, chances[arm]), paths * chances.length);
      }
    }
  }

  /** Runs the statements that leave nothing open, and returns the place of the first other one. */
  private int advance(int start, long[] state, long weight) {
    int place = start;
    while (true) {
      Instruction at = machine.at(place);
      Kind kind = at.kind();
      if (idle[place]) {
        place = at.next(0);
      } else if (kind == Kind.ASSIGNMENT) {
        state[at.slot()] = machine.outcome(at, 0, state);
        place = at.next(0);
      } else if (kind == Kind.CONDITIONAL) {
        place = at.next(machine.test(at, state));
      } else if (kind == Kind.TICK) {
        long amount = machine.amount(at, state);
        spent = countsCost ? numbers.add(spent, numbers.multiply(weight, amount)) : 0;
        place = at.next(0);
      } else if (kind == Kind.CHOICE && machine.enabled(at, state, branches) == 1) {
        place = at.next(branches[0]);
      } else {
        return place;
      }
    }
  }

  private int node(int place, long[] state) {
    states.write(place);
    for (int slot : stored[place]) {
      states.write(state[slot]);
    }
    return states.intern();
  }

  private int constant(long word) {
    constants.write(word);
    return constants.intern();
  }
}
