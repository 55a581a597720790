package org.pgcl.consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Runs the Maven of this build. Its local repository holds this build's language, and falls back on
 * the user's, which it never changes.
 */
final class Maven {
  private static final Path ROOT = Path.of("../..");
  private static final Path REPOSITORY = Path.of("target/repository").toAbsolutePath();
  private static final String VERSION = System.getProperty("pgcl.version");

  /** How a build ended, and the solver processes that were seen while it ran. */
  record Build(int status, String log, Set<ProcessHandle> solvers) {}

  private Maven() {}

  static void installLanguage() throws IOException {
    install(ROOT.resolve("pom.xml"), "org.pgcl.parent", "pom");
    install(ROOT.resolve("org.pgcl.dsl/pom.xml"), "org.pgcl.dsl", "pom");
    install(
        ROOT.resolve("org.pgcl.dsl/target/org.pgcl.dsl-" + VERSION + ".jar"),
        "org.pgcl.dsl",
        "jar");
  }

  private static void install(Path file, String artifact, String type) throws IOException {
    Path folder =
        Files.createDirectories(REPOSITORY.resolve("org/pgcl/" + artifact + "/" + VERSION));
    Files.copy(
        file,
        folder.resolve(artifact + "-" + VERSION + "." + type),
        StandardCopyOption.REPLACE_EXISTING);
    // Without it, Maven would look for a newer snapshot in the repositories that Xtext's POM names.
    Files.writeString(
        folder.resolve("maven-metadata-local.xml"),
        "<metadata><versioning><snapshot><localCopy>true</localCopy></snapshot></versioning></metadata>");
  }

  static Build packageProject(Path project) throws IOException, InterruptedException {
    Path log = project.resolve("build.log");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "--no-transfer-progress",
                "--no-snapshot-updates",
                "-Dmaven.repo.local=" + REPOSITORY,
                "-Dmaven.repo.local.tail=" + System.getProperty("local.repository"),
                "package")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (given, ours) -> given + " " + ours);
    Process maven = builder.start();
    Set<ProcessHandle> solvers = new HashSet<>();
    try {
      while (!maven.waitFor(20, TimeUnit.MILLISECONDS)) {
        maven.descendants().filter(Maven::isSolver).forEach(solvers::add);
      }
    } finally {
      maven.destroyForcibly();
    }
    return new Build(maven.exitValue(), Files.readString(log), solvers);
  }

  private static boolean isSolver(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("WorkerMain");
  }
}
