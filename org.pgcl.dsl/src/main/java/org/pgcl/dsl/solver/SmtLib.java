package org.pgcl.dsl.solver;

import org.pgcl.dsl.logic.Formula;

/** Claims in a form that any SMT solver can check. */
public final class SmtLib {
  private SmtLib() {}

  /** A script whose being unsatisfiable proves the claim. */
  public static String script(Formula claim) {
    SmtScript script = new SmtScript(claim.not().and(PowerFacts.about(claim)), false);
    StringBuilder text = new StringBuilder("(set-logic ALL)\n");
    script
        .variables()
        .forEach((name, variable) -> text.append("; " + name + " is " + variable + "\n"));
    return text.append(script.text()).append("(check-sat)\n").toString();
  }
}
