package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void aReaderOfTheOldFileNeverSeesAMixture() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old text");
    try (InputStream reader = Files.newInputStream(file)) {
      AtomicFile.write(file, NEW);
      assertThat(reader).hasContent("old text");
    }
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
    AtomicFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void aFailedWriteLeavesNothing() {
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("n".repeat(5000)), NEW))
        .isInstanceOf(Failure.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCycleOfLinksIsAFailure() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
    assertThatThrownBy(() -> AtomicFile.write(link, NEW)).isInstanceOf(Failure.class);
  }
}
