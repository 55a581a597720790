package org.pgcl.dsl.generator;

import java.time.Duration;

/** How the validator and the generator prove. Bind a subclass to change it. */
public class ProofSettings {
  /** Whether validation runs the proof. Editors say no, and prove in the background instead. */
  public boolean provesOnValidation() {
    return true;
  }

  /** For each file: the system property {@code pgcl.timeout} in seconds, or else 60. */
  public Duration timeout() {
    return Duration.ofSeconds(Long.getLong("pgcl.timeout", 60));
  }
}
