package org.pgcl.dsl.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Variable;

/** A well-typed file, free of syntax. Declarations keep the order of the source. */
public record Program(
    List<Declaration> declarations,
    List<Definition> definitions,
    List<Expr> requirements,
    @Nullable Goal goal,
    Statement body) {

  public Program {
    declarations = List.copyOf(declarations);
    definitions = List.copyOf(definitions);
    requirements = List.copyOf(requirements);
  }

  public List<Variable> variables() {
    return declarations.stream().map(Declaration::variable).toList();
  }
}
