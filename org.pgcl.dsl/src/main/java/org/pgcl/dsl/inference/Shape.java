package org.pgcl.dsl.inference;

/**
 * A family of templates: how the states of a loop are cut into cells, and the degree of the
 * polynomial in each.
 *
 * @param size how finely, for the cuts that come in several sizes
 * @param changingOnly whether to leave out the variables that the loop does not assign
 */
public record Shape(Cut cut, int size, int degree, boolean changingOnly) {
  public Shape(Cut cut, int size, int degree) {
    this(cut, size, degree, false);
  }

  /** Where the cells come from. */
  public enum Cut {
    /** One cell, over only the variables that the post depends on. */
    LEAN,
    NONE,
    /** The tests in the body and the goal. */
    TESTS,
    /** The values of the variables that have at most {@code size}. */
    VALUES,
    /** Those, and the residues modulo {@code size} of the distance to the loop's end. */
    RESIDUES,
    /** Those, and the last {@code size} steps before the loop's end. */
    EDGES,
    /** The first {@code size} values of one counter. */
    COUNTS
  }

  public String describe() {
    String kind = degree <= 1 ? "linear" : "polynomial";
    return switch (cut) {
      case LEAN, NONE -> kind + " invariants";
      case RESIDUES -> "cases by residues";
      case TESTS, VALUES, EDGES, COUNTS -> "piecewise " + kind + " invariants";
    };
  }
}
