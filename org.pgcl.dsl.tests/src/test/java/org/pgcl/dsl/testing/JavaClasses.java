package org.pgcl.dsl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles Java sources against nothing but the JDK. */
public final class JavaClasses {
  private JavaClasses() {}

  /** As ASCII and for Java 8, with every warning an error. The classes land in the folder. */
  public static URLClassLoader compile(Path folder, Path... sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("--release", "8", "-encoding", "ASCII", "-proc:none", "-Werror"));
    arguments.addAll(List.of("-Xlint:all,-options", "-Xdoclint:all,-missing"));
    arguments.addAll(List.of("-classpath", folder.toString(), "-d", folder.toString()));
    Stream.of(sources).map(Path::toString).forEach(arguments::add);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }
}
