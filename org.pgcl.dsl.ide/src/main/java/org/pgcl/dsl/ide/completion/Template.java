package org.pgcl.dsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pgcl.dsl.ide.api.Completion;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.syntax.Scanner;

/** Text to insert, in which «this» is a placeholder. */
record Template(String label, String detail, String source) {
  private static final Pattern PLACEHOLDER = Pattern.compile("«([^»]*)»");

  /** The word that it starts with. */
  String keyword() {
    return new Scanner(label, 0).next().text();
  }

  /** With {@code lineBreak} for each line break. */
  Completion expand(Completion.Kind kind, Region replaced, String lineBreak) {
    StringBuilder text = new StringBuilder();
    List<Region> placeholders = new ArrayList<>();
    Matcher matcher = PLACEHOLDER.matcher(source.replace("\n", lineBreak));
    while (matcher.find()) {
      matcher.appendReplacement(text, "$1");
      placeholders.add(Region.between(text.length() - matcher.group(1).length(), text.length()));
    }
    matcher.appendTail(text);
    return new Completion(label, kind, detail, replaced, text.toString(), placeholders);
  }
}
