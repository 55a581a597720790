package org.pgcl.dsl.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.text.TextEdit;

/**
 * The analysis of a file, with the strategies that were asked for. Each is null unless the goal was
 * verified and the strategy then verified again by itself.
 */
public record Synthesis(
    Analysis analysis, @Nullable Output permissive, @Nullable Output deterministic) {

  /** A strategy as a new resource, and the edits that make its text from the input's. */
  public record Output(PgclResource resource, List<TextEdit> edits) {
    public Output {
      edits = List.copyOf(edits);
    }

    public String text() {
      return resource.text();
    }
  }

  /** One with no strategy. */
  public static Synthesis of(Analysis analysis) {
    return new Synthesis(analysis, null, null);
  }
}
