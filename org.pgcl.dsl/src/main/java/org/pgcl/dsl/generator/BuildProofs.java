package org.pgcl.dsl.generator;

import com.google.inject.Inject;
import java.util.Set;
import org.eclipse.xtext.util.CancelIndicator;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Analyzer;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.analysis.Request.Product;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.syntax.PgclResource;

/** The one proof of each content of a resource, which the validator and the generator share. */
public class BuildProofs {
  private final Synthesizer synthesizer;
  private final ProofSettings settings;

  @Inject
  BuildProofs(Synthesizer synthesizer, ProofSettings settings) {
    this.synthesizer = synthesizer;
    this.settings = settings;
  }

  /** With both strategies if the goal asks for one and is verified, and otherwise with neither. */
  public Synthesis of(PgclResource resource, CancelIndicator cancellation) {
    Synthesis synthesis =
        resource.getCache().get(Synthesis.class, resource, () -> prove(resource, cancellation));
    if (cancellation.isCanceled()) {
      // A proof that was cut short says nothing about this content.
      resource.getCache().clear(resource);
    }
    return synthesis;
  }

  private Synthesis prove(PgclResource resource, CancelIndicator cancellation) {
    Lowered lowered = Lowered.of(resource);
    Program program = lowered.program();
    if (program == null) {
      return Synthesis.of(Analysis.failed(Verdict.INVALID, lowered.faults()));
    }
    Set<Product> products =
        Synthesizer.asksForStrategy(program)
            ? Set.of(Product.PERMISSIVE_STRATEGY, Product.DETERMINISTIC_STRATEGY)
            : Set.of();
    Request request = new Request(products, settings.timeout(), cancellation::isCanceled);
    // A build never says when it is over, so no solver is kept between files.
    try (Analyzer analyzer = new Analyzer()) {
      return synthesizer.run(resource, analyzer::analyze, request);
    }
  }
}
