package org.pgcl.dsl.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pgcl.dsl.calculus.Check;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.Guards;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.calculus.Semantics;
import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.program.Statements;

/** Termination of loops under every strategy that some guards allow. */
public final class Termination {
  /** An annotation that was guessed and then proved. */
  public record Witness(Statement.Loop loop, boolean isRanking, Term value) {}

  private final ProofContext proof;
  private final UpperEstimate estimate;
  private final IdentityHashMap<Statement.Loop, List<Check>> written = new IdentityHashMap<>();
  private final IdentityHashMap<Statement.Loop, List<Check>> almostSure = new IdentityHashMap<>();
  private final IdentityHashMap<Statement.Loop, List<Check>> finite = new IdentityHashMap<>();
  private final IdentityHashMap<Statement.Loop, Witness> witnesses = new IdentityHashMap<>();

  public Termination(ProofContext proof, Guards guards) {
    this.proof = proof;
    this.estimate = UpperEstimate.ofValue(proof, Semantics.greatest(guards));
  }

  UpperEstimate estimate() {
    return estimate;
  }

  public List<Witness> witnesses() {
    return witnesses.values().stream()
        .sorted(Comparator.comparing(w -> w.loop().span().offset()))
        .toList();
  }

  /** A loop terminates only if those inside it do, so their checks are among the result. */
  public List<Check> almostSurely(Statement.Loop loop) {
    List<Check> checks = new ArrayList<>();
    for (Statement.Loop each : Statements.all(Statement.Loop.class, loop)) {
      checks.addAll(ofRounds(each));
    }
    return checks;
  }

  /** That the loop ends almost surely, provided that those inside it do. */
  public List<Check> ofRounds(Statement.Loop loop) {
    return almostSure.computeIfAbsent(loop, key -> prove(key, false));
  }

  /** That the loop itself makes finitely many rounds on average, each of which ends. */
  List<Check> inFinitelyManyRounds(Statement.Loop loop) {
    List<Check> checks = new ArrayList<>(finite.computeIfAbsent(loop, key -> prove(key, true)));
    Statements.outsideLoops(Statement.Loop.class, loop.body())
        .forEach(inner -> checks.addAll(almostSurely(inner)));
    return checks;
  }

  /**
   * Whether the expected rounds from any entry are bounded in terms of other variables than these.
   * The loop must have passed {@link #inFinitelyManyRounds}.
   */
  boolean hasRoundsBoundedWithout(Statement.Loop loop, Set<Variable> unsettled) {
    LoopFacts facts = proof.knowledge().of(loop);
    Witness guessed = witnesses.get(loop);
    Expr ranking = loop.annotations().ranking();
    Expr annotation = ranking != null ? ranking : loop.annotations().variant();
    Term measure =
        guessed != null
            ? guessed.value()
            : proof.meaning().term(Objects.requireNonNull(annotation));
    Set<Variable> changing = new TreeSet<>(unsettled);
    if (guessed != null ? guessed.isRanking() : ranking != null) {
      Facts entry = proof.knowledge().before(loop).assume(facts.guard());
      return new Boundedness(proof, new LoopFacts(loop, facts.guard(), facts.head(), changing))
          .holds(measure, entry);
    }
    changing.addAll(facts.assigned());
    LoopFacts wider = new LoopFacts(loop, facts.guard(), facts.head(), changing);
    return Check.allProved(
        new VariantRule(estimate, proof.prover().quick(), wider, Quantity.of(measure), loop.head())
            .premises(true));
  }

  /** The premises of the loop's own {@code ranking} and {@code variant}, needed or not. */
  public List<Check> ofAnnotations(Statement.Loop loop) {
    return written.computeIfAbsent(loop, this::checkAnnotations);
  }

  private List<Check> checkAnnotations(Statement.Loop loop) {
    LoopFacts facts = proof.knowledge().of(loop);
    List<Check> checks = new ArrayList<>();
    Expr ranking = loop.annotations().ranking();
    if (ranking != null) {
      Quantity value = proof.meaning().quantity(ranking);
      checks.addAll(RankingRule.premises(estimate, proof.prover(), facts, value, ranking.span()));
    }
    Expr variant = loop.annotations().variant();
    if (variant != null) {
      checks.addAll(variantRule(facts, variant).premises(false));
    }
    return checks;
  }

  private VariantRule variantRule(LoopFacts loop, Expr variant) {
    Quantity value = proof.meaning().quantity(variant);
    return new VariantRule(estimate, proof.prover(), loop, value, variant.span());
  }

  private List<Check> prove(Statement.Loop loop, boolean finitelyManyRounds) {
    List<Check> checks = new ArrayList<>(ofAnnotations(loop));
    Expr variant = loop.annotations().variant();
    if (!Check.allProved(checks)
        || loop.annotations().ranking() != null
        || (variant != null && !finitelyManyRounds)) {
      return checks;
    }
    LoopFacts facts = proof.knowledge().of(loop);
    Optional<List<Check>> found =
        guessRanking(facts)
            .or(
                () ->
                    variant == null
                        ? guessVariant(facts, finitelyManyRounds)
                        : Optional.of(variantRule(facts, variant).premises(true))
                            .filter(Check::allProved));
    checks.addAll(found.orElseGet(() -> List.of(noneFound(loop, finitelyManyRounds))));
    return checks;
  }

  private Optional<List<Check>> guessRanking(LoopFacts loop) {
    Optional<Term> guess = proof.hints().ranking(loop, estimate);
    if (guess.isEmpty()) {
      return Optional.empty();
    }
    Quantity ranking = Quantity.of(guess.get());
    return accept(
        RankingRule.premises(estimate, proof.prover(), loop, ranking, loop.loop().head()),
        new Witness(loop.loop(), true, guess.get()));
  }

  private Optional<List<Check>> guessVariant(LoopFacts loop, boolean finitelyManyRounds) {
    Prover prover = proof.prover().quick();
    for (Term guess : proof.hints().variants(loop)) {
      VariantRule rule =
          new VariantRule(estimate, prover, loop, Quantity.of(guess), loop.loop().head());
      Optional<List<Check>> accepted =
          accept(rule.premises(finitelyManyRounds), new Witness(loop.loop(), false, guess));
      if (accepted.isPresent()) {
        return accepted;
      }
    }
    return Optional.empty();
  }

  private Optional<List<Check>> accept(List<Check> premises, Witness witness) {
    if (!Check.allProved(premises)) {
      return Optional.empty();
    }
    // The first serves if it is a ranking; a variant may be replaced by a stronger one.
    witnesses.merge(witness.loop(), witness, (first, next) -> first.isRanking() ? first : next);
    return Optional.of(premises);
  }

  private static Check noneFound(Statement.Loop loop, boolean finitelyManyRounds) {
    String claim =
        finitelyManyRounds
            ? "this loop makes finitely many rounds on average"
            : "this loop ends with probability 1";
    String help =
        "add `ranking R`, where R >= 0 falls by at least 1 on average in each round, whichever branches are taken"
            + (finitelyManyRounds
                ? ""
                : "; or `variant V`, where V > 0 can fall and does not rise on average");
    return Check.failed(
        "termination",
        claim,
        Finding.of(Code.NO_TERMINATION, loop.head(), "could not show that " + claim)
            .withHelp(help));
  }
}
