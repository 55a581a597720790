package org.pgcl.dsl.inference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;

/**
 * The gap of one demand under one candidate, explored by exact evaluation. The solver's
 * counterexamples tend to be barely wrong, and teach little; the worst states nearby teach most.
 */
final class Terrain {
  /** A multiple of every small modulus, so that residues stay put along a ray. */
  static final Rational STRIDE = Rational.of(720_720);

  static final Rational FAR = Rational.of(BigInteger.TEN.pow(30));

  private static final int MOST_PAIRED = 5;
  private static final int SWEEPS = 3;
  private static final int STEPS_PER_NEIGHBOUR = 12;
  private static final int STEPS_PER_CLIMB = 300;
  private static final Rational GROWTH = Rational.of(16);

  private final Demand demand;
  private final Term gap;
  private final List<Variable> symbols;
  private final List<Map<Variable, Rational>> directions = new ArrayList<>();

  private int stepsLeft;

  Terrain(Demand demand, Term gap, List<Variable> symbols) {
    this.demand = demand;
    this.gap = gap;
    this.symbols = symbols;
    List<Variable> numbers = symbols.stream().filter(symbol -> symbol.sort() != Sort.BOOL).toList();
    for (Rational sign : List.of(Rational.ONE, Rational.MINUS_ONE)) {
      numbers.forEach(symbol -> directions.add(Map.of(symbol, sign)));
      for (int i = 0; numbers.size() <= MOST_PAIRED && i < numbers.size(); i++) {
        for (Variable other : numbers.subList(0, i)) {
          directions.add(Map.of(numbers.get(i), sign, other, sign));
          directions.add(Map.of(numbers.get(i), sign, other, sign.negate()));
        }
      }
    }
  }

  /** By how much the demand is missed: 0 or less if it is met, and null outside its premise. */
  @Nullable Rational shortfall(Valuation state) {
    try {
      boolean fits =
          symbols.stream().allMatch(s -> s.sort() != Sort.NAT || state.value(s).signum() >= 0);
      if (!fits || !state.holds(demand.premise())) {
        return null;
      }
      return demand.exact() ? state.value(gap).abs() : state.value(gap).negate();
    } catch (LimitExceeded hugePower) {
      return null;
    }
  }

  boolean violates(Valuation state) {
    return exceeds(state, Rational.ZERO);
  }

  private boolean exceeds(Valuation state, Rational level) {
    Rational shortfall = shortfall(state);
    return shortfall != null && shortfall.compareTo(level) > 0;
  }

  /** The directions in which the demand is missed however far one goes. */
  List<Map<Variable, Rational>> badRays(Valuation state) {
    return directions.stream().filter(d -> violates(move(state, d, FAR.multiply(STRIDE)))).toList();
  }

  /** A local worst, along the directions that do not go on for ever. */
  Valuation climb(Valuation start) {
    Valuation best = start;
    stepsLeft = STEPS_PER_CLIMB;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Valuation before = best;
      for (Map<Variable, Rational> direction : directions) {
        best = climb(best, direction);
      }
      if (best.equals(before)) {
        break;
      }
    }
    return best;
  }

  private Valuation climb(Valuation start, Map<Variable, Rational> direction) {
    Valuation best = start;
    Rational height = shortfall(start);
    Rational step = Rational.ONE;
    boolean growing = true;
    while (height != null && step.compareTo(Rational.ONE) >= 0 && stepsLeft-- > 0) {
      Valuation next = move(best, direction, step);
      Rational nextHeight = shortfall(next);
      boolean higher = nextHeight != null && nextHeight.compareTo(height) > 0;
      if (higher
          && step.equals(Rational.ONE)
          && growing
          && exceeds(move(start, direction, FAR), height)) {
        return start;
      }
      if (higher) {
        best = next;
        height = nextHeight;
      }
      growing &= higher;
      step = step.multiply(growing ? GROWTH : Rational.of(1, 2));
    }
    return best;
  }

  /** Some states near this one that miss the demand too. */
  List<Valuation> neighbours(Valuation start, Random random, int most) {
    List<Valuation> found = new ArrayList<>();
    Valuation current = start;
    for (int step = 0;
        step < STEPS_PER_NEIGHBOUR * most && found.size() < most && !symbols.isEmpty();
        step++) {
      Variable symbol = symbols.get(random.nextInt(symbols.size()));
      Map<Variable, Rational> values = current.asMap();
      Rational old = current.value(symbol);
      values.put(
          symbol,
          switch (symbol.sort()) {
            case BOOL -> Rational.ONE.subtract(old);
            case REAL -> Rational.of(1L + random.nextInt(11), 2L + random.nextInt(5));
            case NAT, INT ->
                random.nextBoolean()
                    ? old.add(Rational.of(random.nextInt(7) - 3L))
                    : Rational.of(random.nextInt(6));
          });
      Valuation next = new Valuation(values);
      if (shortfall(next) != null) {
        current = next;
        if (violates(next)) {
          found.add(next);
        }
      }
    }
    return found;
  }

  static Valuation move(Valuation state, Map<Variable, Rational> direction, Rational distance) {
    Map<Variable, Rational> values = state.asMap();
    direction.forEach(
        (symbol, sign) -> values.put(symbol, state.value(symbol).add(sign.multiply(distance))));
    return new Valuation(values);
  }
}
