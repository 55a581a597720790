package org.pgcl.dsl.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.util.Map;

/**
 * The three standard streams.
 *
 * @param showsProgress whether standard error is a terminal that can redraw a line
 */
record Streams(InputStream in, Output out, Output err, boolean showsProgress) {

  Streams(InputStream in, Output out, Output err) {
    this(in, out, err, false);
  }

  static Streams ofProcess() {
    // The start script names the streams that are terminals.
    String terminals = System.getProperty("pgcl.terminals", "");
    String coloured = allowsColour(System.getenv()) ? terminals : "";
    return new Streams(
        System.in,
        new Output(
            "standard output", new FileOutputStream(FileDescriptor.out), coloured.contains("out")),
        new Output(
            "standard error", new FileOutputStream(FileDescriptor.err), coloured.contains("err")),
        terminals.contains("err") && !"dumb".equals(System.getenv("TERM")));
  }

  static boolean allowsColour(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }
}
