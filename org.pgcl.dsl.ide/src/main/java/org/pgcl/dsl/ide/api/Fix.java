package org.pgcl.dsl.ide.api;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Edit;

/**
 * A quick fix: edits of the document, or else a new file.
 *
 * @param problem the one that it answers, if any
 */
public record Fix(
    String title, @Nullable Problem problem, List<Edit> edits, @Nullable NewFile newFile) {

  /** A file to create beside the document. The editor must not overwrite one that exists. */
  public record NewFile(String name, String text) {
    /** The name itself, or else the first that is free when a number is added to it. */
    public String freeName(Predicate<String> isTaken) {
      int extension = name.lastIndexOf('.');
      String free = name;
      for (int number = 2; isTaken.test(free); number++) {
        free = name.substring(0, extension) + "-" + number + name.substring(extension);
      }
      return free;
    }
  }

  public Fix {
    edits = List.copyOf(edits);
  }
}
