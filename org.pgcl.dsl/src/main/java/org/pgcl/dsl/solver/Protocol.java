package org.pgcl.dsl.solver;

/**
 * The lines that pass between a process and its solver worker.
 *
 * <pre>
 * to the worker    check METHOD MILLISECONDS STEPS SCRIPT | reset | stop
 * from the worker  ready VERSION | unsat | sat NAME=VALUE... | unknown REASON | failed REASON
 * </pre>
 *
 * Replies start with a mark, because the JVM and Z3 may print to the same stream.
 */
final class Protocol {
  static final String MARK = "@pgcl ";
  static final String CHECK = "check";
  static final String RESET = "reset";
  static final String STOP = "stop";
  static final String READY = "ready";
  static final String UNSAT = "unsat";
  static final String SAT = "sat";
  static final String UNKNOWN = "unknown";
  static final String FAILED = "failed";

  /** Leads a value that only approximates an irrational number. */
  static final String APPROXIMATE = "~";

  /** Which of Z3's procedures to use. */
  enum Method {
    /** The SMT core, kept between queries: next to no set-up. */
    INCREMENTAL,
    /** The SMT core after simplification. */
    PREPROCESSED,
    /** The same without Gröbner bases, which mostly hold up claims about powers. */
    WITHOUT_BASES,
    /** Cylindrical decomposition: complete for real polynomials, weak on integers. */
    NLSAT
  }

  private Protocol() {}
}
