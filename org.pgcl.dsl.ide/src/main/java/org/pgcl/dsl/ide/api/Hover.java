package org.pgcl.dsl.ide.api;

import java.util.List;
import java.util.stream.Collectors;

/** What there is to say about a region. */
public record Hover(Region region, List<Section> sections) {
  /** A line of plain text above a piece of source text. Either may be empty. */
  public record Section(String caption, String code) {}

  public Hover {
    sections = List.copyOf(sections);
  }

  public String plainText() {
    return sections.stream()
        .map(section -> (section.caption() + "\n" + section.code()).strip())
        .collect(Collectors.joining("\n\n"));
  }
}
