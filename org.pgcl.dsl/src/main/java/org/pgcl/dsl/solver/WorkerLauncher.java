package org.pgcl.dsl.solver;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a JVM like this one, which sees no classes but its folder, the worker and Z3. */
final class WorkerLauncher {
  /** Named as text, so that no class of Z3 is ever initialised in this process. */
  private static final List<String> LIBRARY_CLASSES =
      List.of("com.microsoft.z3.Context", "tools.aqua.turnkey.support.TurnKey");

  private WorkerLauncher() {}

  static Process start(Path scratch, int megabytes) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-Xms8m",
            "-Xss64m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=10",
            "-XX:-UsePerfData",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + scratch,
            // There Java does not verify classes, which takes a fifth of the worker's start.
            "-Xbootclasspath/a:" + scratch + File.pathSeparator + classPath(),
            "-cp",
            scratch.toString(),
            WorkerMain.class.getName(),
            String.valueOf(megabytes));
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    // Where the C library is GNU's, large pages spare Z3 most of its page faults.
    builder.environment().putIfAbsent("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static String classPath() throws IOException {
    List<String> entries = new ArrayList<>(List.of(location(WorkerMain.class)));
    for (String name : LIBRARY_CLASSES) {
      try {
        entries.add(location(Class.forName(name, false, WorkerMain.class.getClassLoader())));
      } catch (ClassNotFoundException missing) {
        throw new IOException(name + " is not on the class path", missing);
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static String location(Class<?> type) {
    URL url = type.getProtectionDomain().getCodeSource().getLocation();
    try {
      return new File(url.toURI()).getPath();
    } catch (URISyntaxException unescaped) {
      // Equinox leaves spaces in its locations as they are.
      return new File(url.getPath()).getPath();
    }
  }
}
