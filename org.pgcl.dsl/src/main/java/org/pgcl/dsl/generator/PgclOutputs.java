package org.pgcl.dsl.generator;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.xtext.generator.OutputConfiguration;
import org.eclipse.xtext.generator.OutputConfigurationProvider;

/** The outputs that a build may configure. It drops any that is not named here. */
public class PgclOutputs extends OutputConfigurationProvider {
  static final String CONTROLLERS = "controllers";

  @Override
  public Set<OutputConfiguration> getOutputConfigurations() {
    OutputConfiguration controllers = new OutputConfiguration(CONTROLLERS);
    controllers.setDescription("Java controllers; off until this names their package");
    controllers.setOutputDirectory("./src-gen");
    Set<OutputConfiguration> outputs = new LinkedHashSet<>(super.getOutputConfigurations());
    outputs.add(controllers);
    return outputs;
  }
}
