package org.pgcl.dsl.cli;

import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;

/**
 * The result for one file, with the texts that its positions refer to.
 *
 * @param file as it was given
 * @param goal the text of {@code --goal}
 */
record Report(String file, Source source, @Nullable String goal, Result result) {

  /** The file's name in messages. */
  String name() {
    return file.equals(Batch.STANDARD_STREAM) ? "<stdin>" : Excerpt.printable(file);
  }
}
