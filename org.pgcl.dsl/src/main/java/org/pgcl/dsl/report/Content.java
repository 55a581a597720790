package org.pgcl.dsl.report;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.program.Span;

/**
 * What a report is about.
 *
 * @param line the line of the user's file that a span of {@code text} comes from
 * @param input null if the text is ill-formed
 * @param strategy null unless a goal that asks for one was verified
 * @param changes the stretches of the strategy's text that are not in the input
 */
public record Content(
    String file,
    String text,
    ToIntFunction<Span> line,
    Analysis analysis,
    @Nullable Subject input,
    @Nullable Subject strategy,
    List<Span> changes) {
  public Content {
    changes = List.copyOf(changes);
  }
}
