package org.pgcl.dsl.rules;

import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.Knowledge;
import org.pgcl.dsl.calculus.Meaning;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.program.Program;

/** A well-defined program, and the means to reason about it. */
public record ProofContext(
    Program program, Meaning meaning, Knowledge knowledge, Prover prover, Hints hints) {

  /** The same with a prover that soon gives up, for trying out guesses. */
  public ProofContext quick() {
    return new ProofContext(program, meaning, knowledge, prover.quick(), hints);
  }

  /** The guards of the choices as the user wrote them. */
  public Guards writtenGuards() {
    return new Guards(meaning);
  }
}
