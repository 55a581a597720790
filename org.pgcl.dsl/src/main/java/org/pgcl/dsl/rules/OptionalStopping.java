package org.pgcl.dsl.rules;

import static org.pgcl.dsl.program.Code.SIDE_CONDITION;

import java.util.ArrayList;
import java.util.List;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Obligation;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Cases;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;
import org.pgcl.dsl.solver.Answer;

/**
 * Optional stopping: I bounds the loop from below if I ≤ Φ(I), I is finite, the loop makes finitely
 * many rounds on average under every strategy, and awp(body, |I − I(σ)|)(σ) is bounded over the
 * states σ that pass the guard.
 *
 * <p>The theorem also wants I to equal the post on exit. It is applied to the post that does, which
 * the real one is at least. Φ(I) is finite because I and its differences are.
 */
final class OptionalStopping implements LoopRule {
  private static final String NAME = "optional stopping";

  /** A change that is large enough to show in a message. */
  private static final Quantity TELLING_CHANGE = Quantity.of(Term.of(1000));

  @Override
  public List<Check> premises(LoopContext loop) {
    List<Check> premises = new ArrayList<>(Inductiveness.fromBelow(NAME, loop));
    premises.add(
        loop.requireAtHead(
            Obligation.that(loop.invariant().infinite().not())
                .named(NAME, "the invariant is finite")
                .otherwise(
                    SIDE_CONDITION, loop.span(), "the invariant of a lower bound must be finite")
                .showing(state -> "it is inf")
                .help(Obligation.EXCLUDE_STATE)));
    premises.addAll(loop.termination().inFinitelyManyRounds(loop.facts().loop()));
    premises.add(boundedDifferences(loop));
    return premises;
  }

  private static Check boundedDifferences(LoopContext loop) {
    Term invariant = loop.invariant().finite();
    Quantity change =
        loop.termination()
            .estimate()
            .overRound(loop.facts(), invariant, before -> Cases.abs(invariant.subtract(before)));
    Prover prover = loop.proof().prover().quick();
    String claim = "a round changes the invariant by a bounded amount on average";
    if (prover.prove(loop.facts().inside(), change.infinite().not()).isProved()
        && loop.boundedness().holds(change.finite(), loop.facts().inside())) {
      return Check.proved(NAME, claim, loop.span());
    }
    Finding failure =
        Finding.of(SIDE_CONDITION, loop.span(), "could not show that " + claim)
            .withHelp(
                "a lower bound needs an invariant that is bounded, or that changes by bounded steps;"
                    + " the bound may depend on variables that the loop leaves alone");
    Formula modest = change.infinite().or(change.atMost(TELLING_CHANGE));
    // Across an inner loop the change is only a generous estimate, which would mislead.
    boolean exact = Statements.all(Statement.Loop.class, loop.facts().loop().body()).isEmpty();
    if (exact
        && prover.prove(loop.facts().inside(), modest) instanceof Answer.Counterexample found) {
      String numbers =
          "the invariant is "
              + found.state().value(invariant)
              + ", and a round changes it by "
              + found.state().value(change)
              + " on average";
      failure = prover.shownAt(failure, found.state(), modest.variables(), numbers);
    }
    return Check.failed(NAME, claim, failure);
  }
}
