package org.pgcl.dsl.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs scripts in a folder, in the plain ASCII locale. */
record Shell(Path folder) {

  /** How a script ended. */
  record Outcome(int status, String out, String err) {}

  Outcome run(String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-e", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("LC_.*|.*JAVA_(TOOL_)?OPTIONS"));
    builder.environment().put("LANG", "C");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(20, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("this script hangs:\n" + script);
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** The standard output of a script that must succeed. */
  String output(String script) throws IOException, InterruptedException {
    Outcome outcome = run(script);
    if (outcome.status() != 0) {
      throw new AssertionError(script + "\nended with " + outcome);
    }
    return outcome.out();
  }
}
