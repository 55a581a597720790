package org.pgcl.dsl.api;

/** Puts {@code text} in the place of {@code length} chars at {@code offset} of a source's text. */
public record Edit(int offset, int length, String text) {}
