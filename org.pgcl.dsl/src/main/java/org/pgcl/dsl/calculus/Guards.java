package org.pgcl.dsl.calculus;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Statement;

/**
 * The guards of a program's choices, as written or strengthened. Strengthening only ever keeps the
 * best of the enabled branches, so the guards imply the written ones and stay exhaustive.
 */
public final class Guards {
  private final Meaning meaning;
  private final IdentityHashMap<Statement.Choice, List<Formula>> strengthened;

  public Guards(Meaning meaning) {
    this(meaning, new IdentityHashMap<>());
  }

  private Guards(Meaning meaning, IdentityHashMap<Statement.Choice, List<Formula>> strengthened) {
    this.meaning = meaning;
    this.strengthened = strengthened;
  }

  public List<Formula> of(Statement.Choice choice) {
    List<Formula> guards = strengthened.get(choice);
    return guards != null
        ? guards
        : choice.branches().stream().map(branch -> meaning.formula(branch.guard())).toList();
  }

  /**
   * The paper's transformation. At each of the controller's choices, branch i gets the guard
   *
   * <pre>gi ∧ for all j ≠ i: (gj ⇒ wi is at least as good as wj)</pre>
   *
   * where wi is the expectation before branch i.
   */
  public Guards keepingBest(
      List<Statement.Choice> choices, Pick pick, Function<Statement, Quantity> before) {
    IdentityHashMap<Statement.Choice, List<Formula>> result = new IdentityHashMap<>(strengthened);
    for (Statement.Choice choice : choices) {
      if (choice.owner() == Statement.Owner.CONTROLLER) {
        List<Quantity> worth = choice.branches().stream().map(b -> before.apply(b.body())).toList();
        result.put(choice, best(of(choice), worth, pick));
      }
    }
    return new Guards(meaning, result);
  }

  private static List<Formula> best(List<Formula> guards, List<Quantity> worth, Pick pick) {
    List<Formula> best = new ArrayList<>();
    for (int i = 0; i < guards.size(); i++) {
      List<Formula> conditions = new ArrayList<>(List.of(guards.get(i)));
      for (int j = 0; j < guards.size(); j++) {
        if (j != i && !worth.get(i).equals(worth.get(j))) {
          conditions.add(guards.get(j).implies(pick.prefers(worth.get(i), worth.get(j))));
        }
      }
      best.add(Formula.all(conditions));
    }
    return best;
  }
}
