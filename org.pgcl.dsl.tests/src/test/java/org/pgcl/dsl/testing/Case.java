package org.pgcl.dsl.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Source;

/**
 * A source file that says what should come of it: {@code //! verdict: a|b} names the right
 * verdicts, and {@code //^ code} or {@code //^ code|other} a diagnostic that starts on the mark's
 * line.
 */
public record Case(String name, Source source) {
  private static final Path FOLDER = Path.of("src/test/resources/cases");
  private static final Pattern VERDICT = Pattern.compile("(?m)^//! verdict: *(\\S+)");
  private static final Pattern MARK = Pattern.compile("//\\^ ([\\w|-]+)");
  private static final Pattern SYNTHESIS = Pattern.compile("(?m)^\\s*(minimize|maximize)\\b");

  /** An expected diagnostic, with one of these codes. */
  public record Mark(int line, List<String> codes) {
    public boolean matches(Diagnostic diagnostic) {
      return diagnostic.line() == line && codes.contains(diagnostic.code());
    }
  }

  /**
   * Every case whose path has a match of the pattern in the system property {@code cases}, if that
   * is set.
   */
  public static List<Case> all() throws IOException {
    Predicate<String> wanted = Pattern.compile(System.getProperty("cases", "")).asPredicate();
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(file -> file.toString().endsWith(".pgcl") && wanted.test(file.toString()))
          .sorted()
          .map(file -> new Case(FOLDER.relativize(file).toString(), Source.read(file)))
          .toList();
    }
  }

  public List<String> verdicts() {
    Matcher note = VERDICT.matcher(source.text());
    if (!note.find()) {
      throw new AssertionError(name + " has no line `//! verdict: ...`");
    }
    return List.of(note.group(1).split("\\|"));
  }

  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    List<String> lines = source.text().lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      for (Matcher mark = MARK.matcher(lines.get(index)); mark.find(); ) {
        marks.add(new Mark(index + 1, List.of(mark.group(1).split("\\|"))));
      }
    }
    return marks;
  }

  public boolean asksForStrategy() {
    return SYNTHESIS.matcher(source.text()).find();
  }
}
