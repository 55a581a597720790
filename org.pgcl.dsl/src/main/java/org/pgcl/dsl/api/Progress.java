package org.pgcl.dsl.api;

/**
 * How far long work has come.
 *
 * @param activity in words, such as {@code exploring states}
 * @param total the most that {@code done} can reach, or 0 where that is not known
 */
public record Progress(String activity, long done, long total) {}
