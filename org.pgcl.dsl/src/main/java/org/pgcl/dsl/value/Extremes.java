package org.pgcl.dsl.value;

/**
 * The value of a program when the controller minimizes and when it maximizes, each time against the
 * adversary.
 *
 * @param states how many were found
 * @param isComplete whether those are all that a run can reach
 */
public record Extremes(Enclosure min, Enclosure max, int states, boolean isComplete) {}
