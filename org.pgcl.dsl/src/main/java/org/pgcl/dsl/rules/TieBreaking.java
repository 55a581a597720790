package org.pgcl.dsl.rules;

import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Pick;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Substitution;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/**
 * Where waiting is as good as moving, an optimal strategy can wait for ever and score 0. This
 * keeps, of the optimal branches, those that bring a loop's end closest. The rules check the
 * result.
 */
final class TieBreaking {
  private final ProofContext proof;
  private final LoopFacts facts;
  private final Guards guards;
  private final UpperEstimate hurrying;
  private final List<Statement.Choice> choices;

  TieBreaking(ProofContext proof, Statement.Loop loop, Guards guards) {
    this.proof = proof;
    this.facts = proof.knowledge().of(loop);
    this.guards = guards;
    this.hurrying =
        UpperEstimate.ofValue(proof, new Semantics(guards, Pick.LEAST, Pick.GREATEST, false));
    this.choices = Statements.outsideLoops(Statement.Choice.class, loop.body());
  }

  /** Whether some strategy that the guards allow is not shown to end the loop. */
  boolean isNeeded() {
    return !ends(guards);
  }

  /** The strengthened guards; the old ones if no measure of progress is found. */
  Guards towardsTheEnd(Quantity invariant) {
    return byRanking(facts)
        .or(this::byVariant)
        .or(() -> byRanking(facts.whileAlso(invariant.isZero().not())))
        .orElse(guards);
  }

  private Optional<Guards> byRanking(LoopFacts loop) {
    Expr written = loop.loop().annotations().ranking();
    Optional<Quantity> ranking =
        written != null
            ? Optional.of(proof.meaning().quantity(written))
            : proof.hints().ranking(loop, hurrying).map(Quantity::of);
    ranking.ifPresent(
        value -> hurrying.before(loop.loop().body(), RankingRule.whileRunning(loop, value)));
    return ranking.map(value -> guards.keepingBest(choices, Pick.LEAST, hurrying.trace()::before));
  }

  private Optional<Guards> byVariant() {
    Expr written = facts.loop().annotations().variant();
    for (Term variant :
        written != null ? List.of(proof.meaning().term(written)) : proof.hints().variants(facts)) {
      // Any guess will do here, so the variant at the choice stands for the one at the round's
      // start.
      Substitution atTheChoice = Substitution.of(UpperEstimate.earlier(variant), variant);
      Guards likeliest = guardsAfter(variant, atTheChoice);
      if (ends(likeliest)) {
        return Optional.of(likeliest);
      }
    }
    return Optional.empty();
  }

  private Guards guardsAfter(Term variant, Substitution atTheChoice) {
    VariantRule.chanceOfNoProgress(hurrying, facts, variant);
    return guards.keepingBest(
        choices, Pick.LEAST, branch -> atTheChoice.apply(hurrying.trace().before(branch)));
  }

  private boolean ends(Guards allowed) {
    return Check.allProved(new Termination(proof.quick(), allowed).ofRounds(facts.loop()));
  }
}
