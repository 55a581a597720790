package org.pgcl.dsl.generator;

import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Request;
import org.pgcl.dsl.program.Program;

/** Analyses core programs. */
@FunctionalInterface
public interface Engine {
  /** Never throws: what goes wrong is among the findings. */
  Analysis analyze(Program program, Request request);
}
