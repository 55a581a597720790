package org.pgcl.dsl.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.util.Map;

/** The three standard streams. */
record Streams(InputStream in, Output out, Output err) {

  static Streams ofProcess() {
    // The start script names the streams that are terminals.
    String terminals =
        allowsColour(System.getenv()) ? System.getProperty("pgcl.terminals", "") : "";
    return new Streams(
        System.in,
        new Output(
            "standard output", new FileOutputStream(FileDescriptor.out), terminals.contains("out")),
        new Output(
            "standard error", new FileOutputStream(FileDescriptor.err), terminals.contains("err")));
  }

  static boolean allowsColour(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }
}
