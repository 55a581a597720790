package org.pgcl.dsl.ide.api;

import java.util.List;

/**
 * A declaration, the goal, a loop or a choice.
 *
 * @param detail such as a type; may be empty
 * @param region all of it
 * @param selection the part of {@code region} to select when it is picked
 */
public record OutlineItem(
    String label,
    String detail,
    Kind kind,
    Region region,
    Region selection,
    List<OutlineItem> children) {

  /** Picks the icon. */
  public enum Kind {
    VARIABLE,
    PARAMETER,
    CONSTANT,
    FUNCTION,
    REQUIREMENT,
    GOAL,
    LOOP,
    ANNOTATION,
    CHOICE
  }

  public OutlineItem {
    children = List.copyOf(children);
  }
}
