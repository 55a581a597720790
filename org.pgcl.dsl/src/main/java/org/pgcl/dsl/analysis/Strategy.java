package org.pgcl.dsl.analysis;

import java.util.List;
import java.util.Map;
import org.pgcl.dsl.program.Span;

/** The controller's new guards, as source text. A choice that needs no change is left out. */
public record Strategy(List<Resolution> resolutions) {

  /** The new guards of the choice at {@code choice}, by branch number. Others keep their text. */
  public record Resolution(Span choice, Map<Integer, String> guards) {
    public Resolution {
      guards = Map.copyOf(guards);
    }
  }

  public Strategy {
    resolutions = List.copyOf(resolutions);
  }
}
