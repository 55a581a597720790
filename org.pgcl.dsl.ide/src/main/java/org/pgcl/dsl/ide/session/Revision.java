package org.pgcl.dsl.ide.session;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.program.Program;

/** One version of a document's text, which is parsed when it is first needed. */
final class Revision {
  private final String fileName;
  private final long version;
  private final String text;
  private final ModelThread thread;
  private @Nullable ParsedText parsed;

  Revision(String fileName, long version, String text, ModelThread thread) {
    this.fileName = fileName;
    this.version = version;
    this.text = text;
    this.thread = thread;
  }

  Revision next(String newText) {
    return new Revision(fileName, version + 1, newText, thread);
  }

  String fileName() {
    return fileName;
  }

  long version() {
    return version;
  }

  String text() {
    return text;
  }

  <T> T service(Class<T> type) {
    return thread.service(type);
  }

  /** Runs a feature on the model's thread. */
  <T> T read(Function<ParsedText, T> feature, T fallback) {
    return thread.ask(() -> feature.apply(parsed()), fallback);
  }

  /** Empty if the text has faults. */
  Optional<Program> program() {
    return read(file -> Optional.ofNullable(file.lowered().program()), Optional.empty());
  }

  private ParsedText parsed() {
    if (parsed == null) {
      parsed = new ParsedText(service(Documents.class), text);
    }
    return parsed;
  }
}
