package org.pgcl.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.ide.lsp.Connection.at;
import static org.pgcl.dsl.ide.lsp.Connection.each;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Settings, a client that declares no abilities, and the ways in which a server ends. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifecycleTest {
  private static final String FILE = "untitled:a";
  private static final String PROGRAM = "minimize expected(x); nat x; { x := 1 } [] { x := 2 }";
  private static final String EVERYWHERE =
      "{textDocument: {uri: %s}, context: {diagnostics: []},"
          + " range: {start: {line: 0, character: 0}, end: {line: 9, character: 0}}}";

  private Connection server;

  @BeforeEach
  void start() throws IOException {
    server = new Connection();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** Returns the solver's processes. */
  private List<ProcessHandle> prove(String initialization) throws IOException {
    server.ask("initialize", "{capabilities: {}, " + initialization + "}");
    server.open(FILE, PROGRAM);
    assertThat(each(server.diagnostics(FILE, 1), "code")).containsExactly("verified");
    return server.process().descendants().toList();
  }

  private void assertEnds(int status, List<ProcessHandle> solvers) throws InterruptedException {
    assertThat(server.process().waitFor()).isEqualTo(status);
    assertThat(solvers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void aPlainClientGetsPlainAnswersAndAnOrderlyEnd() throws Exception {
    List<ProcessHandle> solvers = prove("rootUri: null");
    JsonElement actions = server.ask("textDocument/codeAction", EVERYWHERE, FILE);
    assertThat(each(actions, "edit.changes." + FILE + ".0.newText"))
        .containsExactly("prove", "prove");
    JsonElement symbols = server.ask("textDocument/documentSymbol", EVERYWHERE, FILE);
    assertThat(each(symbols, "location.uri")).containsOnly(FILE);

    server.ask("shutdown", "null");
    server.tell("exit", "null");
    assertEnds(0, solvers);
  }

  @Test
  void settingsApplyFromTheStartAndWhenChanged() throws Exception {
    prove("initializationOptions: {prove: onSave, inlayHints: false}");
    assertThat(server.ask("textDocument/inlayHint", EVERYWHERE, FILE).getAsJsonArray()).isEmpty();
    String change = "workspace/didChangeConfiguration";
    server.tell(change, "{settings: {pgcl: {guardHints: true, timeout: soon}}}");
    assertThat(at(server.next("window/showMessage"), "message").getAsString()).contains("timeout");
    assertThat(each(server.ask("textDocument/inlayHint", EVERYWHERE, FILE), "label"))
        .contains("false ->");

    server.change(FILE, 2, PROGRAM + " ");
    assertThat(server.ask("textDocument/codeAction", EVERYWHERE, FILE).getAsJsonArray()).isEmpty();
    server.tell("textDocument/didSave", "{textDocument: {uri: %s}}", FILE);
    assertThat(each(server.diagnostics(FILE, 2), "code")).containsExactly("verified");
  }

  @Test
  void itEndsWithItsInput() throws Exception {
    List<ProcessHandle> solvers = prove("rootUri: null");
    server.process().getOutputStream().close();
    assertEnds(1, solvers);
  }

  @Test
  void itEndsWithItsEditor() throws Exception {
    List<ProcessHandle> solvers;
    try (Connection editor = new Connection()) {
      solvers = prove("processId: " + editor.process().pid());
    }
    assertEnds(1, solvers);
  }
}
