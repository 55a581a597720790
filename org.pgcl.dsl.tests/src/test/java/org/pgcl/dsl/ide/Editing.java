package org.pgcl.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.generator.Engine;
import org.pgcl.dsl.ide.api.Document;
import org.pgcl.dsl.ide.api.EditorServices;
import org.pgcl.dsl.ide.api.ProofRunner;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ide.session.Services;
import org.pgcl.dsl.text.TextEdit;

/** Editor services for one test class. A test fails if any feature threw during it. */
final class Editing implements AfterEachCallback, AfterAllCallback {
  /** Marks the cursor in a text. */
  static final String CURSOR = "‸";

  static final Settings AT_ONCE = Settings.DEFAULT.withDelay(Duration.ZERO);

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final EditorServices services;

  Editing() {
    this(UnaryOperator.identity());
  }

  Editing(UnaryOperator<Engine> decoration) {
    services = new Services(decoration, faults::add);
  }

  static int cursor(String marked) {
    return marked.indexOf(CURSOR);
  }

  static String plain(String marked) {
    return marked.replace(CURSOR, "");
  }

  static String apply(String text, List<Edit> edits) {
    return TextEdit.apply(
        text,
        edits.stream()
            .map(edit -> new TextEdit(edit.offset(), edit.length(), edit.text()))
            .toList());
  }

  static String textOf(Snapshot snapshot, Region region) {
    return snapshot.text().substring(region.offset(), region.end());
  }

  static String example(String name) {
    try {
      return Files.readString(Path.of("..", "examples", name + ".pgcl"));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** Never proved. */
  Snapshot checked(String marked) {
    try (Document document = services.open("a.pgcl", plain(marked), AT_ONCE, task -> {}, s -> {})) {
      return document.snapshot();
    }
  }

  Snapshot proved(String marked) {
    return proved(marked, AT_ONCE);
  }

  Snapshot proved(String marked, Settings settings) {
    return services.prove("a.pgcl", plain(marked), settings, () -> false);
  }

  Document open(String text, Settings settings, Consumer<Snapshot> listener) {
    return open(text, settings, services.backgroundRunner(), listener);
  }

  Document open(String text, Settings settings, ProofRunner runner, Consumer<Snapshot> listener) {
    return services.open("a.pgcl", text, settings, runner, listener);
  }

  void assertNoFaults(String during) {
    List<Throwable> seen = List.copyOf(faults);
    faults.clear();
    if (!seen.isEmpty()) {
      throw new AssertionError("a feature threw on:\n" + during, seen.get(0));
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    assertNoFaults(context.getDisplayName());
  }

  @Override
  public void afterAll(ExtensionContext context) {
    services.close();
  }
}
