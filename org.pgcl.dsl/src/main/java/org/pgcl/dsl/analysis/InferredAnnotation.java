package org.pgcl.dsl.analysis;

import org.pgcl.dsl.program.Span;

/** An annotation that the proof used and the loop at {@code loop} lacks, as source text. */
public record InferredAnnotation(Span loop, String keyword, String expression) {}
