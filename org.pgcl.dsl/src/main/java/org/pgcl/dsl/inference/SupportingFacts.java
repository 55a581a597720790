package org.pgcl.dsl.inference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.calculus.LoopFacts;
import org.pgcl.dsl.calculus.Prover;
import org.pgcl.dsl.logic.Comparisons;
import org.pgcl.dsl.logic.Formula;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Term;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.rules.ProofContext;
import org.pgcl.dsl.solver.Answer;

/** Candidates for {@code maintains}: intervals and simple linear relations that hold on entry. */
public final class SupportingFacts {
  private static final int MOST_RELATED = 5;

  private SupportingFacts() {}

  public static List<Formula> of(ProofContext proof, Statement.Loop statement) {
    LoopFacts loop = proof.knowledge().of(statement);
    Facts entry = proof.knowledge().before(statement);
    Prover prover = proof.prover().quick();
    if (!(prover.prove(entry, Formula.FALSE) instanceof Answer.Counterexample sample)) {
      return List.of();
    }
    Relevance relevance = new Relevance(proof.meaning(), loop, proof.writtenGuards());
    Set<Formula> candidates = new LinkedHashSet<>();
    List<Formula> tests = new ArrayList<>(Relevance.literals(loop.guard()));
    tests.addAll(relevance.tests());
    for (Formula test : tests) {
      if (test.isComparison() && test.mentionsAny(loop.assigned())) {
        for (Term side : List.of(test.term(), test.term().negate())) {
          candidates.add(Comparisons.nonNegative(side));
          candidates.add(Comparisons.nonNegative(side.add(Term.ONE)));
        }
      }
    }
    List<Term> changing =
        relevance.steering().stream()
            .filter(v -> v.sort() != Sort.BOOL && loop.assigned().contains(v))
            .map(Term::of)
            .toList();
    List<Term> measures = new ArrayList<>(changing);
    for (int i = 0; changing.size() <= MOST_RELATED && i < changing.size(); i++) {
      for (Term other : changing.subList(0, i)) {
        measures.addAll(List.of(changing.get(i).add(other), changing.get(i).subtract(other)));
      }
    }
    for (Term measure : measures) {
      Term lifted = entry.lift(measure);
      boolean settled =
          !lifted.mentionsAny(loop.assigned())
              && lifted.variables().stream().allMatch(v -> isInitial(v, entry, proof));
      Term start = settled ? lifted : Term.of(sample.state().value(measure));
      candidates.addAll(
          List.of(Comparisons.atMost(start, measure), Comparisons.atMost(measure, start)));
    }
    candidates.removeIf(fact -> prover.knows(loop.head(), fact) || !prover.knows(entry, fact));
    return List.copyOf(candidates);
  }

  private static boolean isInitial(Variable symbol, Facts facts, ProofContext proof) {
    return proof.program().variables().contains(symbol)
        && facts.valueOf(symbol).equals(Term.of(symbol));
  }
}
