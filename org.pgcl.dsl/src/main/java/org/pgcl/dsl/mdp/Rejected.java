package org.pgcl.dsl.mdp;

import java.util.List;
import org.pgcl.dsl.program.Finding;

/** A program cannot be run as asked. The findings say why, for the user. */
public final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  public Rejected(List<Finding> findings) {
    super(findings.get(0).message(), null, false, false);
    this.findings = List.copyOf(findings);
  }

  public Rejected(Finding finding) {
    this(List.of(finding));
  }

  public List<Finding> findings() {
    return findings;
  }
}
