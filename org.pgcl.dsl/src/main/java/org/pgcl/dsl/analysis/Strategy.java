package org.pgcl.dsl.analysis;

import java.util.List;
import java.util.Map;
import org.pgcl.dsl.program.Span;

/**
 * The controller's new guards, as source text. A choice that needs no change is left out.
 *
 * @param sharpened invariants that must take the place of written ones, by the span of their loop
 */
public record Strategy(List<Resolution> resolutions, Map<Span, String> sharpened) {

  /** The new guards of the choice at {@code choice}, by branch number. Others keep their text. */
  public record Resolution(Span choice, Map<Integer, String> guards) {
    public Resolution {
      guards = Map.copyOf(guards);
    }
  }

  public Strategy {
    resolutions = List.copyOf(resolutions);
    sharpened = Map.copyOf(sharpened);
  }

  public Strategy(List<Resolution> resolutions) {
    this(resolutions, Map.of());
  }
}
