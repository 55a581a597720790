package org.pgcl.dsl.generator;

import com.google.inject.Inject;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.AbstractFileSystemAccess;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.OutputConfiguration;
import org.eclipse.xtext.util.CancelIndicator;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.export.java.Controller;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.text.Lines;

/**
 * Writes a file's Java controller if the build describes the output {@code controllers} as {@code
 * package NAME}. That is the only free text that a POM can pass to a generator.
 */
public final class ControllerFiles {
  private static final String PREFIX = "package ";

  private final BuildProofs proofs;

  @Inject
  ControllerFiles(BuildProofs proofs) {
    this.proofs = proofs;
  }

  /** For a well-formed file. One that has no choice, or is not verified, gets no controller. */
  public void write(PgclResource resource, IFileSystemAccess2 files, CancelIndicator cancellation) {
    OutputConfiguration output =
        files instanceof AbstractFileSystemAccess access
            ? access.getOutputConfigurations().get(PgclOutputs.CONTROLLERS)
            : null;
    String description = output == null ? null : output.getDescription();
    if (description == null || !description.startsWith(PREFIX)) {
      return;
    }
    Synthesis synthesis = proofs.of(resource, cancellation);
    Lines lines = new Lines(resource.text());
    String name = URI.decode(resource.getURI().lastSegment());
    Subjects subjects = new Subjects(name, resource, span -> lines.line(span.offset()));
    // Under a `prove` goal, every strategy that the file's own guards allow is proved.
    Synthesis.Output strategy = synthesis.permissive();
    Subject subject = strategy == null ? subjects.input() : subjects.strategy(strategy);
    if (synthesis.analysis().verdict() != Verdict.VERIFIED
        || subject.controllerChoices().isEmpty()) {
      return;
    }
    String type =
        description.substring(PREFIX.length()).strip() + "." + Controller.defaultName(subject);
    files.generateFile(
        type.replace('.', '/') + ".java", PgclOutputs.CONTROLLERS, Controller.write(subject, type));
  }
}
