package org.pgcl.dsl.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.logic.Formula;

/**
 * The proofs and counterexamples found so far. Each is a truth about its formula alone, so sessions
 * may share them: a strategy raises many of the questions that its program did.
 */
public final class Answers {
  private final Map<Formula, Answer> settled = new ConcurrentHashMap<>();

  @Nullable Answer to(Formula claim) {
    return settled.get(claim);
  }

  void add(Formula claim, Answer answer) {
    settled.put(claim, answer);
  }
}
