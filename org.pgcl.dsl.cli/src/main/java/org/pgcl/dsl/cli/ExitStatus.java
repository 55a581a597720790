package org.pgcl.dsl.cli;

import org.pgcl.dsl.api.Verdict;

/** How a run ends. A later constant outranks an earlier one. */
enum ExitStatus {
  SUCCESS(0),
  UNDECIDED(3),
  NEGATIVE(1),
  ERROR(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  static ExitStatus of(Verdict verdict) {
    return switch (verdict) {
      case VERIFIED -> SUCCESS;
      case UNPROVED -> UNDECIDED;
      case REFUTED -> NEGATIVE;
      case INVALID -> ERROR;
    };
  }

  ExitStatus and(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }

  int code() {
    return code;
  }
}
