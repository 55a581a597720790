package org.pgcl.dsl.validation;

import com.google.inject.Inject;
import com.google.inject.Provider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pgcl.dsl.generator.BuildProofs;
import org.pgcl.dsl.generator.ProofSettings;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.IssueData;
import org.pgcl.dsl.syntax.PgclResource;

/** Reports each finding on its span, with its id as the code and the rest as {@link IssueData}. */
public class PgclValidator extends AbstractPgclValidator {
  private final ProofSettings settings;
  private final Provider<BuildProofs> proofs;

  @Inject
  PgclValidator(ProofSettings settings, Provider<BuildProofs> proofs) {
    this.settings = settings;
    this.proofs = proofs;
  }

  /** Structure, names and types. The resource itself reports a text that does not parse. */
  @Check(CheckType.FAST)
  public void checkWellFormed(Model model) {
    PgclResource resource = (PgclResource) model.eResource();
    if (resource.syntaxError().isEmpty()) {
      Lowered.of(resource).faults().forEach(fault -> report(model, fault));
    }
  }

  /** Every obligation of the goal, and of the program's being well defined. */
  @Check(CheckType.EXPENSIVE)
  public void checkProof(Model model) {
    PgclResource resource = (PgclResource) model.eResource();
    if (settings.provesOnValidation() && Lowered.of(resource).faults().isEmpty()) {
      for (Finding finding : proofs.get().of(resource, cancellation()).analysis().findings()) {
        report(model, finding);
      }
    }
  }

  /** Xtext would log the exception and carry on, and a build would pass without its proof. */
  @Override
  protected void handleExceptionDuringValidation(Throwable failure) {
    report(
        (Model) getCurrentObject(),
        Finding.of(Code.INTERNAL, Span.NONE, "pgcl failed on this file: " + failure));
  }

  private CancelIndicator cancellation() {
    return getContext().get(CancelableDiagnostician.CANCEL_INDICATOR)
            instanceof CancelIndicator given
        ? given
        : CancelIndicator.NullImpl;
  }

  private void report(Model model, Finding finding) {
    String message = IssueData.message(finding);
    Span span = finding.span();
    String code = finding.code().id();
    if (finding.code().isWarning()) {
      acceptWarning(message, model, span.offset(), span.length(), code, IssueData.of(finding));
    } else {
      acceptError(message, model, span.offset(), span.length(), code, IssueData.of(finding));
    }
  }
}
