package org.pgcl.dsl.typing;

import java.util.Locale;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.pgcl.TypeName;

/**
 * What is known of an expression without a solver.
 *
 * @param mayBeInfinite whether an {@code inf} in it, or in a definition it uses, can be its value
 * @param isConstant whether it reads no variable
 */
public record Type(Sort sort, boolean mayBeInfinite, boolean isConstant) {

  public static Sort sortOf(TypeName name) {
    return Sort.valueOf(name.name());
  }

  /** A sort as the user writes it, with its article: "a nat", "an int". */
  static String describe(Sort sort) {
    return (sort == Sort.INT ? "an " : "a ") + sort.name().toLowerCase(Locale.ROOT);
  }
}
