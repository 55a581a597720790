package org.pgcl.dsl.differential;

import java.util.List;

/**
 * A random file.
 *
 * @param needsInference whether a bound is claimed of a loop that has no invariant
 * @param rolls what it was made from
 */
record Specimen(String text, Space space, boolean needsInference, List<Integer> rolls) {}
