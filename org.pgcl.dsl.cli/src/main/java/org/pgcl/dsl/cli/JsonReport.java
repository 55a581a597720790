package org.pgcl.dsl.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Location;
import org.pgcl.dsl.api.Result;

/** Shows a report to a script, as one line of JSON. */
final class JsonReport {
  /** Writes what a command has to say between the file's name and the diagnostics. */
  interface Fields {
    void write(JsonWriter json) throws IOException;
  }

  private JsonReport() {}

  static String of(Report report) {
    Result result = report.result();
    return of(
        report,
        json -> {
          json.name("verdict").value(result.verdict().id());
          json.name("bound").value(result.bound());
          json.name("optimal").value(result.optimal());
          json.name("program").value(result.program());
        });
  }

  static String of(Report report, Fields fields) {
    Result result = report.result();
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      json.beginObject();
      json.name("file").value(report.file());
      fields.write(json);
      json.name("seconds").value(BigDecimal.valueOf(Math.round(result.seconds() * 1000), 3));
      json.name("diagnostics").beginArray();
      for (Diagnostic diagnostic : result.diagnostics()) {
        write(diagnostic, json);
      }
      json.endArray().endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString();
  }

  private static void write(Diagnostic diagnostic, JsonWriter json) throws IOException {
    Location location = diagnostic.location();
    String detail = diagnostic.detail() == null ? "" : ": " + diagnostic.detail();
    json.beginObject();
    json.name("severity").value(diagnostic.severity().id());
    json.name("code").value(diagnostic.code());
    json.name("line").value(location.line());
    json.name("column").value(location.column());
    json.name("endLine").value(location.endLine());
    json.name("endColumn").value(location.endColumn());
    json.name("origin").value(location.origin() == Location.Origin.SOURCE ? "file" : "goal");
    json.name("message").value(diagnostic.message() + detail);
    json.name("help").value(diagnostic.help());
    json.name("state").beginObject();
    for (Map.Entry<String, String> value : diagnostic.state().entrySet()) {
      json.name(value.getKey()).value(value.getValue());
    }
    json.endObject().endObject();
  }
}
