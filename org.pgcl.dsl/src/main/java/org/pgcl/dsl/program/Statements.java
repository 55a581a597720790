package org.pgcl.dsl.program;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pgcl.dsl.logic.Variable;

/** Questions about the shape of a statement. */
public final class Statements {
  private Statements() {}

  public static List<Statement> children(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return block.statements();
    } else if (statement instanceof Statement.Flip flip) {
      return List.of(flip.left(), flip.right());
    } else if (statement instanceof Statement.Conditional conditional) {
      return List.of(conditional.then(), conditional.otherwise());
    } else if (statement instanceof Statement.Choice choice) {
      return choice.branches().stream().map(Statement.Branch::body).toList();
    }
    return statement instanceof Statement.Loop loop ? List.of(loop.body()) : List.of();
  }

  /** The statements of one kind in {@code root}, itself included, in the order of the source. */
  public static <T extends Statement> List<T> all(Class<T> kind, Statement root) {
    List<T> found = new ArrayList<>();
    collect(kind, root, true, found);
    return found;
  }

  /** Like {@link #all}, but without looking inside loops. */
  public static <T extends Statement> List<T> outsideLoops(Class<T> kind, Statement root) {
    List<T> found = new ArrayList<>();
    collect(kind, root, false, found);
    return found;
  }

  private static <T extends Statement> void collect(
      Class<T> kind, Statement statement, boolean entersLoops, List<T> found) {
    if (kind.isInstance(statement)) {
      found.add(kind.cast(statement));
    }
    if (entersLoops || !(statement instanceof Statement.Loop)) {
      children(statement).forEach(child -> collect(kind, child, entersLoops, found));
    }
  }

  public static SortedSet<Variable> assigned(Statement root) {
    SortedSet<Variable> targets = new TreeSet<>();
    all(Statement.Assignment.class, root).forEach(assignment -> targets.add(assignment.target()));
    return targets;
  }
}
