package org.pgcl.dsl.typing;

import java.util.Optional;
import java.util.function.Supplier;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;

/** What a place asks of the expression that stands in it. */
enum Demand {
  BOOL("a bool"),
  /** A {@code nat} or an {@code int}. Where a {@code nat} is needed, the prover shows the sign. */
  INTEGER("an integer"),
  FINITE("a number"),
  /** A number or {@code inf}. */
  NUMBER("a number");

  private final String description;

  Demand(String description) {
    this.description = description;
  }

  /** For a value that is stored in a variable or a parameter of this sort. */
  static Demand toStore(Sort sort) {
    return sort == Sort.BOOL ? BOOL : sort.isIntegral() ? INTEGER : FINITE;
  }

  /** The error, if this type does not meet the demand. {@code role} names the place. */
  Optional<Finding> refuse(Type type, String role, Supplier<Span> span) {
    boolean isBool = type.sort() == Sort.BOOL;
    String help;
    if (isBool != (this == BOOL)) {
      help =
          isBool
              ? "`[B]` is 1 where the condition `B` holds, and 0 elsewhere"
              : "compare it with something, as in `x != 0`";
    } else if (type.mayBeInfinite() && this != NUMBER) {
      return Optional.of(
          Finding.of(Code.TYPE, span.get(), role + " must be finite, but this may be `inf`")
              .withHelp(
                  "`inf` is for goals, loop annotations, comparisons and the ends of ranges"));
    } else if (this == INTEGER && !type.sort().isIntegral()) {
      help = "round it with `floor(...)` or `ceil(...)`; `/` always gives a real";
    } else {
      return Optional.empty();
    }
    String message =
        role + " must be " + description + ", but this is " + Type.describe(type.sort());
    return Optional.of(Finding.of(Code.TYPE, span.get(), message).withHelp(help));
  }
}
