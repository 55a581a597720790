package org.pgcl.dsl.scoping;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.pgcl.dsl.pgcl.Builtin;
import org.pgcl.dsl.pgcl.PgclFactory;
import org.pgcl.dsl.program.Operator;

/** The functions that every file may call, unless it defines its own of the same name. */
public final class Builtins {
  private static final List<Operator> OPERATORS =
      List.of(
          Operator.ITE, Operator.MIN, Operator.MAX, Operator.ABS, Operator.FLOOR, Operator.CEIL);

  private Builtins() {}

  public static Operator operator(Builtin builtin) {
    return OPERATORS.stream()
        .filter(operator -> operator.symbol().equals(builtin.getName()))
        .findFirst()
        .orElseThrow();
  }

  static List<String> names() {
    return OPERATORS.stream().map(Operator::symbol).toList();
  }

  /** New symbols, in a resource of their own since EMF wants every link's target in one. */
  static List<Builtin> create() {
    Resource library = new ResourceImpl(URI.createURI("pgcl:/builtins"));
    List<Builtin> builtins = names().stream().map(Builtins::named).toList();
    library.getContents().addAll(builtins);
    return builtins;
  }

  private static Builtin named(String name) {
    Builtin builtin = PgclFactory.eINSTANCE.createBuiltin();
    builtin.setName(name);
    return builtin;
  }
}
