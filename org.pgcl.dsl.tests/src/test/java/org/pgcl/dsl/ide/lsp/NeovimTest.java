package org.pgcl.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real client, set up from editors/neovim. `./build test` installs it where it can. */
class NeovimTest {
  private static boolean hasNeovim() throws InterruptedException {
    try {
      return new ProcessBuilder("nvim", "--version").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  @Test
  void aUserFixesAndResolvesAProgram(@TempDir Path folder) throws Exception {
    assumeTrue(hasNeovim() || "true".equals(System.getenv("CI")), "Neovim is not installed");
    Path script = Path.of("src/test/resources/org/pgcl/dsl/ide/lsp/session.lua").toRealPath();
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "--clean",
                "-n",
                "--cmd",
                "lua vim.opt.runtimepath:append(vim.env.PLUGIN)",
                "--cmd",
                "lua vim.g.pgcl_command = vim.fn.json_decode(vim.env.SERVER)",
                "-c",
                "lua dofile(vim.env.SCRIPT)")
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PLUGIN", Path.of("../editors/neovim").toRealPath().toString());
    environment.put("SERVER", new Gson().toJson(Connection.command()));
    environment.put("SCRIPT", script.toString());
    List.of("CACHE", "DATA", "STATE")
        .forEach(kind -> environment.put("XDG_" + kind + "_HOME", folder.toString()));
    Process neovim = builder.start();
    try {
      neovim.getOutputStream().close();
      assertThat(neovim.waitFor(5, TimeUnit.MINUTES)).as("Neovim ends").isTrue();
    } finally {
      neovim.destroyForcibly();
    }
    assertThat(Files.readAllLines(out))
        .as(Files.readString(err))
        .containsExactly("declared", "renamed", "wrote", "resolved", "undone");
  }
}
