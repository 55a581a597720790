package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.pgcl.dsl.api.Pgcl;

/** One run of the command line in this process. */
record Invocation(int status, String out, String err) {
  /** Shared, since the solver takes time to start. It ends with this process. */
  private static final Pgcl PGCL = Pgcl.createLazily();

  static Invocation pgcl(Object... arguments) {
    return withInput("", arguments);
  }

  static Invocation withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Invocation run = run(input, new Output("standard output", out, false), arguments);
    return new Invocation(run.status(), out.toString(UTF_8), run.err());
  }

  static Invocation inColour(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Invocation run = run("", new Output("standard output", out, true), arguments);
    return new Invocation(run.status(), out.toString(UTF_8), run.err());
  }

  static Invocation writingTo(OutputStream out, Object... arguments) {
    return run("", new Output("standard output", out, false), arguments);
  }

  private static Invocation run(String input, Output out, Object... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new Output("standard error", err, false));
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = PgclCommand.run(PGCL, streams, words);
    return new Invocation(status, "", err.toString(UTF_8));
  }

  List<JsonObject> json() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }
}
