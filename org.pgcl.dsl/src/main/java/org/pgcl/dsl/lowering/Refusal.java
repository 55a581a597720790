package org.pgcl.dsl.lowering;

import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.syntax.Spans;

/** Ends the lowering at a fault that shows only once a constant is worked out. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  Refusal(Code code, EObject place, String message) {
    super(message);
    this.finding = Finding.of(code, Spans.of(place), message);
  }

  Finding finding() {
    return finding;
  }
}
