package org.pgcl.dsl.generator

import com.google.inject.Inject
import org.eclipse.emf.common.util.URI
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext
import org.eclipse.xtext.util.CancelIndicator
import org.pgcl.dsl.lowering.Lowered
import org.pgcl.dsl.syntax.PgclResource

/**
 * Writes NAME.strategy.pgcl and NAME.deterministic.pgcl for a verified minimize or maximize goal,
 * and a Java controller where the build asks for one.
 */
class PgclGenerator extends AbstractGenerator {
  @Inject BuildProofs proofs
  @Inject ControllerFiles controllers

  override doGenerate(Resource input, IFileSystemAccess2 files, IGeneratorContext context) {
    val resource = input as PgclResource
    val program = Lowered.of(resource).program()
    if (program === null) {
      return
    }
    val cancellation = context?.cancelIndicator ?: CancelIndicator.NullImpl
    controllers.write(resource, files, cancellation)
    if (!Synthesizer.asksForStrategy(program)) {
      return
    }
    val synthesis = proofs.of(resource, cancellation)
    val name = URI.decode(resource.getURI.trimFileExtension.lastSegment)
    files.write('''«name».strategy.pgcl''', synthesis.permissive())
    files.write('''«name».deterministic.pgcl''', synthesis.deterministic())
  }

  private def void write(IFileSystemAccess2 files, String name, Synthesis.Output strategy) {
    if (strategy !== null) {
      files.generateFile(name, strategy.text)
    }
  }
}
