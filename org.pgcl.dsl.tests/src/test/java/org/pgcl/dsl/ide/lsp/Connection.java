package org.pgcl.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A client of a real `pgcl lsp` process. Anything on its output but a message is a failure. */
final class Connection implements AutoCloseable {
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

  private final Process process;
  private final InputStream output;
  private final Deque<JsonObject> unasked = new ArrayDeque<>();
  private final Map<Integer, JsonObject> responses = new HashMap<>();
  private int lastId;

  Connection() throws IOException {
    process = new ProcessBuilder(command()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    output = new BufferedInputStream(process.getInputStream());
  }

  static List<String> command() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("java.class.path"),
        "org.pgcl.dsl.cli.Main",
        "lsp");
  }

  /** Lenient JSON, with each {@code %s} filled by a value in JSON. */
  static JsonElement json(String format, Object... values) {
    return JsonParser.parseString(
        format.formatted(Arrays.stream(values).map(new Gson()::toJson).toArray()));
  }

  /** The part at a path such as {@code 0.range.start}; null if there is none. */
  static @Nullable JsonElement at(JsonElement root, String path) {
    JsonElement part = root;
    for (String step : path.split("\\.")) {
      if (part instanceof JsonArray array) {
        part = Integer.parseInt(step) < array.size() ? array.get(Integer.parseInt(step)) : null;
      } else {
        part = part instanceof JsonObject object ? object.get(step) : null;
      }
    }
    return part;
  }

  static List<String> each(JsonElement array, String path) {
    return array.getAsJsonArray().asList().stream()
        .map(item -> at(item, path).getAsString())
        .toList();
  }

  Process process() {
    return process;
  }

  void send(String body) throws IOException {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    OutputStream input = process.getOutputStream();
    input.write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    input.write(bytes);
    input.flush();
  }

  void tell(String method, String params, Object... values) throws IOException {
    send(json("{jsonrpc: '2.0', method: %s, params: %s}", method, json(params, values)).toString());
  }

  /** Sends a request, and returns its id. */
  int post(String method, String params, Object... values) throws IOException {
    lastId++;
    String request = "{jsonrpc: '2.0', id: %s, method: %s, params: %s}";
    send(json(request, lastId, method, json(params, values)).toString());
    return lastId;
  }

  JsonObject response(int id) throws IOException {
    while (!responses.containsKey(id)) {
      receive();
    }
    return responses.remove(id);
  }

  /** The result of a request that must succeed. */
  JsonElement ask(String method, String params, Object... values) throws IOException {
    JsonObject response = response(post(method, params, values));
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  void open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{textDocument: {uri: %s, languageId: pgcl, version: 1, text: %s}}",
        uri,
        text);
  }

  void change(String uri, int version, String text) throws IOException {
    tell(
        "textDocument/didChange",
        "{textDocument: {uri: %s, version: %s}, contentChanges: [{text: %s}]}",
        uri,
        version,
        text);
  }

  /** The parameters of the next notification of this kind. Others before it are dropped. */
  JsonObject next(String method) throws IOException {
    while (true) {
      while (unasked.isEmpty()) {
        receive();
      }
      JsonObject message = unasked.remove();
      if (message.get("method").getAsString().equals(method)) {
        return message.getAsJsonObject("params");
      }
    }
  }

  /** The first diagnostics of this version that are not empty. */
  JsonArray diagnostics(String uri, int version) throws IOException {
    while (true) {
      JsonObject news = next("textDocument/publishDiagnostics");
      if (news.get("uri").getAsString().equals(uri)
          && new JsonPrimitive(version).equals(news.get("version"))
          && !news.getAsJsonArray("diagnostics").isEmpty()) {
        return news.getAsJsonArray("diagnostics");
      }
    }
  }

  private void receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = output.read();
      assertThat(next).as("the output ends after '%s'", header).isNotNegative();
      header.append((char) next);
    }
    Matcher length = HEADER.matcher(header);
    assertThat(length.matches()).as(header.toString()).isTrue();
    byte[] body = output.readNBytes(Integer.parseInt(length.group(1)));
    JsonObject message =
        JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
    if (message.has("method")) {
      unasked.add(message);
    } else if (message.get("id") instanceof JsonPrimitive id) {
      responses.put(id.getAsInt(), message);
    }
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
