package org.pgcl.dsl.ide.api;

import java.util.List;

/**
 * Something to type.
 *
 * @param detail a few words to show beside the label, such as a type
 * @param replaced the start of a word, which {@code text} takes the place of
 * @param text with the document's line ending and this line's indentation after each line break
 * @param placeholders the parts of {@code text} to fill in, in order, as offsets into it
 */
public record Completion(
    String label,
    Kind kind,
    String detail,
    Region replaced,
    String text,
    List<Region> placeholders) {

  /** Picks the icon. */
  public enum Kind {
    VARIABLE,
    CONSTANT,
    FUNCTION,
    KEYWORD,
    SNIPPET
  }

  public Completion {
    placeholders = List.copyOf(placeholders);
  }
}
