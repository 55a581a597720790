package org.pgcl.dsl.export;

import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.mdp.Rejected;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/** Refuses what a format has no exact counterpart for. */
public final class Inexpressible {
  private Inexpressible() {}

  public static Rejected of(String format, Span span, String what, @Nullable String help) {
    return new Rejected(
        Finding.of(Code.INEXPRESSIBLE, span, format + " cannot express " + what).withHelp(help));
  }
}
