package org.pgcl.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.lsp.Connection.at;
import static org.pgcl.dsl.ide.lsp.Connection.each;
import static org.pgcl.dsl.ide.lsp.Connection.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The features over real stdio, for a capable client with no workspace. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
  private static final String PROGRAM =
      "nat x, y, z;\r\nminimize expected(z) <= min(x, y);\r/* 🎲\n🎲 */ { z := x } [] { z := y }";
  private static final String PLACE =
      "{textDocument: {uri: %s}, position: {line: %s, character: %s}";
  private static final String WHOLE = "{textDocument: {uri: %s}";
  private static final AtomicInteger FILES = new AtomicInteger();

  private static Connection server;

  private final String uri = "untitled:Untitled-" + FILES.incrementAndGet();

  @BeforeAll
  static void start() throws IOException {
    server = new Connection();
    server.ask(
        "initialize",
        """
        {processId: null, rootUri: null, capabilities: {
          workspace: {workspaceEdit: {documentChanges: true, resourceOperations: [create]}},
          textDocument: {
            completion: {completionItem: {snippetSupport: true}},
            hover: {contentFormat: [markdown]},
            documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}}
        """);
    server.tell("initialized", "{}");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void open() throws IOException {
    server.open(uri, PROGRAM);
  }

  private static JsonElement range(int line, int start, int endLine, int end) {
    String range = "{start: {line: %s, character: %s}, end: {line: %s, character: %s}}";
    return json(range, line, start, endLine, end);
  }

  private JsonElement askAt(String feature, int line, int character) throws IOException {
    return server.ask("textDocument/" + feature, PLACE + "}", uri, line, character);
  }

  private static JsonElement actions(String file, int line, String context) throws IOException {
    String params = WHOLE + ", range: %s, context: " + context + "}";
    return server.ask("textDocument/codeAction", params, file, range(line, 0, line, 0));
  }

  @Test
  void aVerifiedGoalComesWithItsFixes() throws IOException {
    JsonElement goal = server.diagnostics(uri, 1).get(0);
    assertThat(at(goal, "severity").getAsInt()).isEqualTo(3);
    assertThat(at(goal, "range")).isEqualTo(range(1, 0, 1, 33));
    JsonElement actions = actions(uri, 1, "{diagnostics: []}");
    assertThat(each(actions, "title"))
        .containsExactly(
            "Resolve choices (all optimal strategies)",
            "Resolve choices (one strategy)",
            "Write the strategy to a new file");
    assertThat(at(actions, "0.diagnostics.0")).isEqualTo(goal);
    assertThat(at(actions, "0.edit.documentChanges.0.textDocument.version").getAsInt()).isOne();
    assertThat(at(actions, "0.edit.documentChanges.0.edits.1.range")).isEqualTo(range(3, 6, 3, 6));
    assertThat(at(actions, "2.edit.documentChanges.0.uri").getAsString())
        .isEqualTo(uri + ".strategy.pgcl");
  }

  @Test
  void aNewFileNeverTakesThePlaceOfAnOldOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("my game.strategy.pgcl"), "");
    String file = folder.resolve("my game.pgcl").toUri().toString();
    server.open(file, PROGRAM);
    server.diagnostics(file, 1);
    JsonElement changes = at(actions(file, 1, "{diagnostics: []}"), "2.edit.documentChanges");
    assertThat(at(changes, "0.uri").getAsString()).endsWith("/my%20game.strategy-2.pgcl");
    assertThat(at(changes, "1.edits.0.newText").getAsString()).contains("prove expected(z)");
  }

  @Test
  void changesAndDiagnosticsCountInUtf16() throws IOException {
    server.tell(
        "textDocument/didChange",
        "{textDocument: {uri: %s, version: 2},"
            + " contentChanges: [{range: %s, text: %s}, {range: %s, text: %s}]}",
        uri,
        range(3, 13, 3, 14),
        "𝑢𝑣",
        range(0, 99, 0, 99),
        "\r\n");
    JsonElement unknown = server.diagnostics(uri, 2).get(0);
    assertThat(at(unknown, "code").getAsString()).isEqualTo("unknown-name");
    assertThat(at(unknown, "range")).isEqualTo(range(4, 13, 4, 17));
  }

  @Test
  void aFailureCarriesItsState() throws IOException {
    server.change(uri, 2, "nat x; x := 1 % x");
    JsonElement failure = server.diagnostics(uri, 2).get(0);
    assertThat(at(failure, "data.state")).isEqualTo(json("{x: '0'}"));
    assertThat(at(failure, "message").getAsString()).contains("x = 0");
  }

  @Test
  void namesCanBeFollowedAndRenamed() throws IOException {
    assertThat(at(askAt("definition", 3, 8), "0.range")).isEqualTo(range(0, 10, 0, 11));
    assertThat(askAt("prepareRename", 3, 8)).isEqualTo(range(3, 8, 3, 9));
    String uses = PLACE + ", context: {includeDeclaration: false}}";
    assertThat(each(server.ask("textDocument/references", uses, uri, 3, 8), "range.start.line"))
        .containsExactly("1", "3", "3");
    String rename = PLACE + ", newName: %s}";
    JsonElement edit = server.ask("textDocument/rename", rename, uri, 3, 8, "w");
    assertThat(each(at(edit, "documentChanges.0.edits"), "newText")).hasSize(4).containsOnly("w");
    JsonObject refused =
        server.response(server.post("textDocument/rename", rename, uri, 3, 8, "x"));
    assertThat(at(refused, "error.message").getAsString()).contains("already declared");
  }

  @Test
  void bracketsAndCommentsHaveRequestsToo() throws IOException {
    assertThat(each(askAt("documentHighlight", 3, 6), "range.start.character"))
        .containsExactly("6", "15");
    JsonElement toggle = actions(uri, 0, "{diagnostics: [], only: ['source.toggleComment']}");
    assertThat(at(toggle, "0.edit.documentChanges.0.edits.0.newText").getAsString())
        .isEqualTo("// ");
  }

  @Test
  void hintsAndHoversComeFromTheProof() throws IOException {
    JsonElement hints =
        server.ask("textDocument/inlayHint", WHOLE + ", range: %s}", uri, range(0, 0, 99, 0));
    assertThat(each(hints, "position.character")).containsExactly("6", "20", "30");
    assertThat(at(askAt("hover", 3, 10), "contents.value").getAsString())
        .contains("before\n```pgcl\nx\n```", "after\n```pgcl\nz\n```");
  }

  @Test
  void theOutlineTheColoursAndTheLayoutAreServed() throws IOException {
    assertThat(each(server.ask("textDocument/documentSymbol", WHOLE + "}", uri), "detail"))
        .containsExactly("nat", "nat", "nat", "", "2 branches");
    server.change(uri, 2, "/* 🎲\r\n*/ nat  x");
    assertThat(at(server.ask("textDocument/semanticTokens/full", WHOLE + "}", uri), "data"))
        .isEqualTo(json("[0,0,5,0,0, 1,0,2,0,0, 0,3,3,2,0, 0,5,1,5,0]"));
    String format = WHOLE + ", options: {tabSize: 2, insertSpaces: true}}";
    assertThat(server.ask("textDocument/formatting", format, uri).getAsJsonArray())
        .contains(json("{range: %s, newText: ' '}", range(1, 6, 1, 8)));
  }

  @Test
  void aSnippetLeavesIndentingToTheClient() throws IOException {
    server.change(uri, 2, "{\r\n  whi\r\n}");
    JsonElement items = at(askAt("completion", 1, 5), "items");
    assertThat(each(items, "textEdit.newText"))
        .contains("while", "while (${1:true}) {\n  ${2:skip}\n}");
    assertThat(at(items, "0.textEdit.range")).isEqualTo(range(1, 2, 1, 5));
  }

  @Test
  void everyDiagnosticIsTrueOfItsVersion() throws IOException {
    List<String> texts = List.of(PROGRAM, PROGRAM + " {", PROGRAM.replace("min(x, y)", "0"));
    List<String> codes = List.of("verified", "syntax", "bound-not-met");
    String padding = "\n//" + "-".repeat(2000);
    server.diagnostics(uri, 1);
    int last = 201;
    for (int version = 2; version <= last; version++) {
      server.change(uri, version, texts.get(version % 3) + padding);
    }
    int seen = 1;
    List<String> shown = List.of();
    while (seen < last || shown.isEmpty()) {
      JsonObject news = server.next("textDocument/publishDiagnostics");
      if (news.get("uri").getAsString().equals(uri)) {
        assertThat(news.get("version").getAsInt()).isGreaterThanOrEqualTo(seen);
        seen = news.get("version").getAsInt();
        shown = each(news.get("diagnostics"), "code");
        assertThat(shown).isSubsetOf(seen == 1 ? "verified" : codes.get(seen % 3));
      }
    }
  }

  @Test
  void anUnchangedTextKeepsItsVerdictAndAClosedOneLosesIt() throws IOException {
    JsonArray verdict = server.diagnostics(uri, 1);
    server.change(uri, 2, PROGRAM);
    assertThat(server.diagnostics(uri, 2)).isEqualTo(verdict);
    server.tell("textDocument/didClose", WHOLE + "}", uri);
    JsonObject news = server.next("textDocument/publishDiagnostics");
    while (!news.get("uri").getAsString().equals(uri)) {
      news = server.next("textDocument/publishDiagnostics");
    }
    assertThat(news.getAsJsonArray("diagnostics")).isEmpty();
    assertThat(askAt("hover", 0, 4).isJsonNull()).isTrue();
  }

  @Test
  void badRequestsDoNotEndTheServer() throws IOException {
    server.send("{ not JSON");
    assertThat(at(server.response(server.post("no/such", "{}")), "error.code").getAsInt())
        .isEqualTo(-32601);
    assertThat(server.response(server.post("textDocument/hover", "{}")).has("error")).isTrue();
    assertThat(askAt("hover", 99, 99).isJsonNull()).isTrue();
    assertThat(at(askAt("hover", 0, 4), "contents.value").getAsString()).contains("nat x");
  }
}
